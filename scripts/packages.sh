# Sourced by the scripts. `need PROBE:PACKAGE...` installs each Debian package whose probe fails,
# and says so. A probe is a command, a <header>, or empty to ask dpkg.

is_present() {
    case $1 in
        '<'*) printf '#if !__has_include(%s)\n#error\n#endif\n' "$1" |
            "${CXX:-c++}" -E -x c++ - >/dev/null 2>&1 ;;
        '') dpkg-query -W -f '${Status}' "$2" 2>/dev/null | grep -q 'ok installed' ;;
        *) command -v "$1" >/dev/null ;;
    esac
}

need() {
    local missing=() item as_root=()
    for item in "$@"; do
        is_present "${item%%:*}" "${item#*:}" || missing+=("${item#*:}")
    done
    [ ${#missing[@]} -ne 0 ] || return 0
    if ! command -v apt-get >/dev/null; then
        echo "Please install what Debian calls: ${missing[*]}" >&2
        exit 1
    fi
    [ "$(id -u)" -eq 0 ] || as_root=(sudo)
    echo "Installing missing packages with apt-get: ${missing[*]}"
    "${as_root[@]}" apt-get update -qq
    "${as_root[@]}" env DEBIAN_FRONTEND=noninteractive \
        apt-get install -qq -y --no-install-recommends "${missing[@]}" >/dev/null
}

need_to_build() {
    need "${CXX:-c++}:g++" cmake:cmake make:make
    need '<boost/graph/adjacency_list.hpp>:libboost-dev'
}

need_for_programs() {
    need '<CLI/CLI.hpp>:libcli11-dev' '<nlohmann/json.hpp>:nlohmann-json3-dev' \
        pkg-config:pkg-config '<coin/ClpSimplex.hpp>:coinor-libclp-dev' '<zlib.h>:zlib1g-dev' \
        '<expat.h>:libexpat1-dev'
}

jobs=$(getconf _NPROCESSORS_ONLN)
