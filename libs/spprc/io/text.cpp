// Copyright 2026 the boost_graph_spprc contributors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt)

#include "text.hpp"
#include <cstddef>
#include <cstdlib>
#include <string>
#include <string_view>
#include <utility>

#include <algorithm>
#include <array>
#include <cerrno>
#include <charconv>
#include <cmath>
#include <cstring>
#include <filesystem>
#include <fstream>
#include <iterator>

namespace spprc_io
{
namespace
{

constexpr auto is_blank = [](char c) { return c == ' ' || c == '\t' || c == '\f' || c == '\v'; };

std::string_view without_leading_blanks(std::string_view s)
{
    return s.substr(
        static_cast< std::size_t >(std::find_if_not(s.begin(), s.end(), is_blank) - s.begin()));
}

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

std::string to_utf8(const std::string& name, std::string& bytes)
{
    const std::string_view view = bytes;
    if (view.substr(0, 2) == "\xff\xfe" || view.substr(0, 2) == "\xfe\xff")
        return from_utf16(name, view.substr(2), view[0] == '\xfe');
    if (view.size() >= 2 && (view[0] == 0) != (view[1] == 0))
        return from_utf16(name, view, view[0] == 0);
    if (view.substr(0, 3) == "\xef\xbb\xbf")
        bytes.erase(0, 3);
    return is_utf8(bytes) ? std::move(bytes) : from_windows_1252(bytes);
}

} // namespace

format_error::format_error(const std::string& file, std::size_t line, const std::string& cause)
    : std::runtime_error(file + ":" + std::to_string(line) + ": " + cause)
{
}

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

std::string_view trimmed(std::string_view s)
{
    constexpr std::string_view no_break_space = "\xc2\xa0";
    for (std::size_t before = s.size() + 1; s.size() != before;)
    {
        before = s.size();
        s = without_leading_blanks(s);
        while (!s.empty() && is_blank(s.back()))
            s.remove_suffix(1);
        if (s.substr(0, 2) == no_break_space)
            s.remove_prefix(2);
        if (s.size() >= 2 && s.substr(s.size() - 2) == no_break_space)
            s.remove_suffix(2);
    }
    return s;
}

std::string lower_case(std::string_view s)
{
    std::string out(s);
    for (char& c : out)
        c = c >= 'A' && c <= 'Z' ? static_cast< char >(c - 'A' + 'a') : c;
    return out;
}

std::string quoted(std::string_view s)
{
    std::size_t shown = std::min< std::size_t >(s.size(), 40);
    while (shown < s.size() && static_cast< unsigned char >(s[shown]) >> 6U == 2)
        ++shown;
    return "'" + escaped(s.substr(0, shown)) + (shown < s.size() ? "...'" : "'");
}

std::string escaped(std::string_view s)
{
    std::string out;
    for (std::size_t i = 0; i < s.size(); ++i)
    {
        const auto at
            = [&](std::size_t k) { return k < s.size() ? static_cast< unsigned char >(s[k]) : 0U; };
        const bool is_c1 = at(i) == 0xc2 && at(i + 1) >= 0x80 && at(i + 1) < 0xa0;
        const unsigned code = at(is_c1 ? ++i : i);
        if (code == '\n' || code == '\t')
            out += code == '\n' ? "\\n" : "\\t";
        else if (is_c1 || code < 0x20 || code == 0x7f)
            out += { '\\', 'x', "0123456789abcdef"[code / 16], "0123456789abcdef"[code % 16] };
        else
            out += s[i];
    }
    return out;
}

bool is_among(std::string_view word, std::string_view list)
{
    for (std::size_t start = 0; start < list.size();)
    {
        const std::size_t end = std::min(list.find(' ', start), list.size());
        if (list.substr(start, end - start) == word)
            return true;
        start = end + 1;
    }
    return false;
}

std::optional< double > to_number(std::string_view s)
{
    if (s.size() > 1 && s[0] == '+' && s[1] != '-')
        s.remove_prefix(1);
    double value = 0;
#ifdef __cpp_lib_to_chars
    const auto [end, error] = std::from_chars(s.data(), s.data() + s.size(), value);
    const bool is_read = error == std::errc() && end == s.data() + s.size();
#else
    // strtod takes more spellings. Its decimal point is that of the C locale, which nothing here
    // changes.
    const std::string copy(s);
    char* end = nullptr;
    errno = 0;
    value = std::strtod(copy.c_str(), &end);
    const bool is_read = !s.empty() && s[0] != '+'
        && s.find_first_not_of("0123456789.eE+-") == s.npos && end == copy.c_str() + copy.size()
        && (errno == 0 || value != 0);
#endif
    if (!is_read || !std::isfinite(value))
        return std::nullopt;
    return value;
}

bool scanner::next_line()
{
    current_ = {};
    while (current_.empty() && !rest_.empty())
    {
        const std::size_t end = std::min(rest_.find('\n'), rest_.size());
        current_ = trimmed(rest_.substr(0, end));
        rest_.remove_prefix(std::min(end + 1, rest_.size()));
        ++lines_read_;
    }
    line_ = current_.empty() ? line_ : lines_read_;
    return !current_.empty();
}

bool scanner::skip_to_word()
{
    return !current_.empty() || next_line();
}

std::size_t scanner::words_left() const
{
    std::size_t words = 0;
    for (scanner copy = *this; !copy.current_.empty(); copy.word(""))
        ++words;
    return words;
}

std::string_view scanner::peek() const
{
    return current_.substr(0,
        static_cast< std::size_t >(
            std::find_if(current_.begin(), current_.end(), is_blank) - current_.begin()));
}

std::string_view scanner::word(const char* what)
{
    const std::string_view found = peek();
    if (found.empty())
        fail(std::string("the line ends where ") + what + " should be");
    current_ = without_leading_blanks(current_.substr(found.size()));
    return found;
}

double scanner::number(const char* what)
{
    const std::string_view found = word(what);
    const auto value = to_number(found);
    if (!value)
        fail(std::string(what) + " should be a number, not " + quoted(found));
    if (std::abs(*value) > largest_exact)
        fail(std::string(what) + " " + quoted(found)
            + " is too large to be held exactly (the most is 2^53 - 1)");
    return *value;
}

std::int64_t scanner::integer(const char* what, std::int64_t low, std::int64_t high)
{
    const std::string_view found = peek();
    const double value = number(what);
    if (value != std::floor(value) || value < static_cast< double >(low)
        || value > static_cast< double >(high))
        fail(std::string(what) + " should be a whole number from " + std::to_string(low) + " to "
            + std::to_string(high) + ", not " + quoted(found));
    return static_cast< std::int64_t >(value);
}

std::size_t scanner::count(const char* what, std::size_t bytes_each)
{
    const auto claimed
        = static_cast< std::size_t >(integer(what, 0, static_cast< std::int64_t >(largest_exact)));
    // A small count always passes, so that a short file is reported where it ends.
    if (claimed > std::max< std::size_t >(source_->content.size() / bytes_each, 1U << 20U))
        fail(std::string(what) + " is given as " + std::to_string(claimed)
            + ", too many for a file of " + std::to_string(source_->content.size()) + " bytes");
    return claimed;
}

scanner& scanner::onward(const char* what)
{
    if (!skip_to_word())
        fail(std::string("the file ends where ") + what + " should be");
    return *this;
}

void scanner::end_line() const
{
    if (!current_.empty())
        fail("unexpected " + quoted(current_) + " at the end of the line");
}

} // namespace spprc_io
