// Copyright 2026 the boost_graph_spprc contributors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt)

// Gets a file's bytes.

#include "text.hpp"

#include <algorithm>
#include <cerrno>
#include <cstddef>
#include <cstdio>
#include <cstring>
#include <filesystem>
#include <memory>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#ifdef SPPRC_HAS_ZLIB
#define ZLIB_CONST
#include <zlib.h>
#endif

namespace spprc_io
{

namespace
{

[[noreturn]] void refuse_size(const std::string& name)
{
    throw format_error(name, 1, "the file holds 2 GiB or more, which is too large");
}

bool is_gzip(std::string_view bytes)
{
    return bytes.substr(0, 2) == "\x1f\x8b";
}

#ifdef SPPRC_HAS_ZLIB

// Calls `take(piece)` until it returns false, and then returns false too.
template < class Take > bool inflate_all(const std::string& name, std::string_view bytes, Take take)
{
    z_stream stream {};
    if (inflateInit2(&stream, 16 + MAX_WBITS) != Z_OK)
        throw std::bad_alloc();
    const std::unique_ptr< z_stream, int (*)(z_stream*) > closer(&stream, inflateEnd);
    stream.next_in = reinterpret_cast< const Bytef* >(bytes.data());
    stream.avail_in = static_cast< uInt >(bytes.size());
    for (std::vector< char > piece(std::size_t(1) << 18U);;)
    {
        stream.next_out = reinterpret_cast< Bytef* >(piece.data());
        stream.avail_out = static_cast< uInt >(piece.size());
        const int status = inflate(&stream, Z_NO_FLUSH);
        if (status != Z_OK && status != Z_STREAM_END)
            throw format_error(name, 1, "the gzip file is damaged or cut short");
        if (!take(std::string_view(piece.data(), piece.size() - stream.avail_out)))
            return false;
        const std::string_view rest = bytes.substr(bytes.size() - stream.avail_in);
        if (status == Z_STREAM_END && rest.find_first_not_of('\0') == std::string_view::npos)
            return true;
        if (status == Z_STREAM_END)
            inflateReset(&stream); // another member follows
    }
}

std::string gunzip(const std::string& name, std::string_view bytes)
{
    // The last four bytes give the size, but only of the last member, and only below 4 GiB. If more
    // comes, it is measured before it is kept.
    std::size_t size = 0;
    for (std::size_t i = 1; i <= std::min< std::size_t >(4, bytes.size()); ++i)
        size = size << 8U | static_cast< unsigned char >(bytes[bytes.size() - i]);
    if (size / 1032 > bytes.size())
        size = 0; // no data packs that well, so the end is missing
    std::string out;
    const auto keep = [&](std::string_view piece)
    { return piece.size() <= size - out.size() && (out += piece, true); };
    if (size <= std::min(largest_file, 16 * bytes.size() + 4096))
    {
        out.reserve(size);
        if (inflate_all(name, bytes, keep))
            return out;
    }
    else if (size > largest_file && bytes.size() < largest_file / 100)
        refuse_size(name);
    size = 0;
    if (!inflate_all(name, bytes,
            [&](std::string_view piece) { return (size += piece.size()) <= largest_file; }))
        refuse_size(name);
    out.clear();
    out.reserve(size);
    inflate_all(name, bytes, keep);
    return out;
}

#else

std::string gunzip(const std::string& name, std::string_view)
{
    throw format_error(name, 1, "this build has no zlib; unpack the file with gunzip");
}

#endif

} // namespace

std::string unpacked(const std::string& name, std::string bytes)
{
    return is_gzip(bytes) ? gunzip(name, bytes) : std::move(bytes);
}

text read_text(const std::string& path)
{
    const bool is_piped = path == "-";
    const std::string name = is_piped ? "standard input" : path;
    std::error_code failure;
    if (!is_piped && std::filesystem::is_directory(path, failure))
        throw format_error(name, 1, "this is a folder, not a file");
    const auto close = [](std::FILE* f)
    {
        if (f != stdin)
            static_cast< void >(std::fclose(f));
    };
    const std::unique_ptr< std::FILE, decltype(close) > file(
        is_piped ? stdin : std::fopen(path.c_str(), "rb"), close);
    if (!file)
        throw format_error(name, 1, std::string("cannot open the file: ") + std::strerror(errno));

    std::string bytes;
    if (const std::uintmax_t size = is_piped ? 0 : std::filesystem::file_size(path, failure);
        !failure)
        size > largest_file ? refuse_size(name) : bytes.reserve(static_cast< std::size_t >(size));
    for (std::vector< char > chunk(65536);
         const std::size_t n = std::fread(chunk.data(), 1, chunk.size(), file.get());)
    {
        if (n > largest_file - bytes.size())
            refuse_size(name);
        bytes.append(chunk.data(), n);
        if (bytes.size() == n && !is_gzip(bytes)
            && bytes.find(std::string(4, '\0')) != std::string::npos)
            break; // it is no text, and decode says so
    }
    if (std::ferror(file.get()) != 0)
        throw format_error(name, 1, "reading the file failed");
    return decode(name, unpacked(name, std::move(bytes)));
}

} // namespace spprc_io
