// Copyright 2026 the boost_graph_spprc contributors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt)

// Turns a file's bytes into UTF-8.

#include "text.hpp"

#include <algorithm>
#include <array>
#include <cstddef>
#include <cstdint>
#include <string>
#include <string_view>
#include <utility>

#ifdef __GLIBC__
#include <iconv.h>
#endif

namespace spprc_io
{
namespace
{

void append_utf8(std::string& out, std::uint32_t code)
{
    const unsigned trailing = code < 0x80 ? 0 : code < 0x800 ? 1 : code < 0x10000 ? 2 : 3;
    constexpr std::array< std::uint32_t, 4 > lead { 0x00, 0xc0, 0xe0, 0xf0 };
    out += static_cast< char >(lead[trailing] | code >> (6 * trailing));
    for (unsigned i = trailing; i-- != 0;)
        out += static_cast< char >(0x80U | (code >> (6 * i) & 0x3fU));
}

std::size_t last_line_of(std::string_view s)
{
    return static_cast< std::size_t >(std::count(s.begin(), s.end(), '\n')) + 1;
}

std::string from_utf16(const std::string& name, std::string_view bytes, bool big_endian)
{
    const auto unit = [&](std::size_t i) -> std::uint32_t
    {
        const auto first = static_cast< unsigned char >(bytes[i]);
        const auto second = static_cast< unsigned char >(bytes[i + 1]);
        return big_endian ? first * 256U + second : second * 256U + first;
    };
    std::string out;
    for (std::size_t i = 0; i < bytes.size(); i += 2)
    {
        if (i + 1 == bytes.size())
            throw format_error(
                name, last_line_of(out), "the UTF-16 text ends in the middle of a character");
        std::uint32_t code = unit(i);
        if (code >> 10U == 0x36 && i + 3 < bytes.size() && unit(i + 2) >> 10U == 0x37)
            code = 0x10000 + ((code & 0x3ffU) << 10U) + (unit(i += 2) & 0x3ffU);
        else if (code >> 11U == 0x1b)
            throw format_error(name, last_line_of(out), "the UTF-16 text has a broken character");
        append_utf8(out, code);
    }
    return out;
}

bool is_utf8(std::string_view bytes)
{
    for (std::size_t i = 0; i < bytes.size();)
    {
        const auto lead = static_cast< unsigned char >(bytes[i++]);
        if (lead < 0x80)
            continue;
        if (lead < 0xc2 || lead > 0xf4)
            return false;
        const unsigned trailing = lead < 0xe0 ? 1 : lead < 0xf0 ? 2 : 3;
        std::uint32_t code = lead & (0x3fU >> trailing);
        for (unsigned k = 0; k < trailing; ++k, ++i)
        {
            if (i == bytes.size() || static_cast< unsigned char >(bytes[i]) >> 6U != 2)
                return false;
            code = code << 6U | (static_cast< unsigned char >(bytes[i]) & 0x3fU);
        }
        constexpr std::array< std::uint32_t, 4 > least { 0, 0x80, 0x800, 0x10000 };
        if (code < least[trailing] || code > 0x10ffff || code >> 11U == 0x1b)
            return false;
    }
    return true;
}

std::string from_windows_1252(std::string_view bytes)
{
    // Where the code page differs from Latin-1.
    static constexpr std::array< std::uint16_t, 32 > high { 0x20ac, 0x81, 0x201a, 0x192, 0x201e,
        0x2026, 0x2020, 0x2021, 0x2c6, 0x2030, 0x160, 0x2039, 0x152, 0x8d, 0x17d, 0x8f, 0x90,
        0x2018, 0x2019, 0x201c, 0x201d, 0x2022, 0x2013, 0x2014, 0x2dc, 0x2122, 0x161, 0x203a, 0x153,
        0x9d, 0x17e, 0x178 };
    std::string out;
    for (const char c : bytes)
    {
        const auto byte = static_cast< unsigned char >(c);
        append_utf8(out, byte >= 0x80 && byte < 0xa0 ? high[byte - 0x80U] : byte);
    }
    return out;
}

// Empty if there is no XML declaration, or it names none.
std::string declared_encoding(std::string_view bytes)
{
    const std::string_view declaration = bytes.substr(0, bytes.substr(0, 200).find("?>") + 1);
    const std::size_t open = declaration.find_first_of("\"'", declaration.find("encoding"));
    if (declaration.find("<?xml") == std::string_view::npos || open == std::string_view::npos)
        return {};
    const std::string_view rest = declaration.substr(open + 1);
    return lower_case(rest.substr(0, rest.find(declaration[open])));
}

std::string from_encoding(const std::string& name, const std::string& encoding, std::string& bytes)
{
#ifdef __GLIBC__
    if (iconv_t converter = iconv_open("UTF-8", encoding.c_str());
        reinterpret_cast< std::intptr_t >(converter) != -1)
    {
        std::string out(4 * bytes.size(), '\0');
        char* from = bytes.data();
        char* to = out.data();
        std::size_t unread = bytes.size();
        std::size_t room = out.size();
        iconv(converter, &from, &unread, &to, &room);
        iconv_close(converter);
        out.resize(out.size() - room);
        if (unread != 0)
            throw format_error(name, last_line_of(out),
                "a character is not in the declared encoding " + quoted(encoding));
        return out;
    }
#else
    static_cast< void >(bytes);
#endif
    throw format_error(
        name, 1, "the encoding " + quoted(encoding) + " cannot be read; save the file as UTF-8");
}

std::string to_utf8(const std::string& name, std::string& bytes)
{
    const std::string_view view = bytes;
    if (view.substr(0, 2) == "\xff\xfe" || view.substr(0, 2) == "\xfe\xff")
        return from_utf16(name, view.substr(2), view[0] == '\xfe');
    if (view.size() >= 2 && (view[0] == 0) != (view[1] == 0))
        return from_utf16(name, view, view[0] == 0);
    if (view.substr(0, 3) == "\xef\xbb\xbf")
        bytes.erase(0, 3);
    if (is_utf8(bytes))
        return std::move(bytes);
    const std::string encoding = declared_encoding(bytes);
    return encoding.empty() || is_among(encoding, "utf-8 us-ascii iso-8859-1 latin1 windows-1252")
        ? from_windows_1252(bytes)
        : from_encoding(name, encoding, bytes);
}

} // namespace

text decode(std::string name, std::string bytes)
{
    std::string content = to_utf8(name, bytes);
    std::size_t kept = std::min(
        { content.find('\r'), content.find('\0'), content.find('\x1a'), content.size() });
    for (std::size_t i = kept; i < content.size(); ++i)
    {
        const char c = content[i];
        if (c == 0)
            throw format_error(name, last_line_of(std::string_view(content).substr(0, kept)),
                "this is not a text file; save a workbook as CSV, and unpack an archive");
        const bool dos_end_of_file = c == '\x1a' && i + 1 == content.size();
        if (!dos_end_of_file && !(c == '\r' && content[i + 1] == '\n'))
            content[kept++] = c == '\r' ? '\n' : c;
    }
    content.resize(kept);
    return { std::move(name), std::move(content) };
}

} // namespace spprc_io
