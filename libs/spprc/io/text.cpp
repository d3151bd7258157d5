// Copyright 2026 the boost_graph_spprc contributors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt)

#include "text.hpp"
#include <algorithm>
#include <cerrno>
#include <charconv>
#include <cmath>
#include <cstddef>
#include <cstdlib>
#include <limits>
#include <string>
#include <string_view>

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

} // namespace

format_error::format_error(const std::string& file, std::size_t line, const std::string& cause)
    : std::runtime_error(file + ":" + std::to_string(line) + ": " + cause)
{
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
        // Marks that turn the direction of text or break a line, and two that XML forbids.
        if (const unsigned wide
            = (at(i) & 15U) << 12U | (at(i + 1) & 63U) << 6U | (at(i + 2) & 63U);
            at(i) >> 4U == 14
            && (wide >> 1U == 0x1007 || (wide >= 0x2028 && wide <= 0x202e)
                || (wide >= 0x2066 && wide <= 0x2069) || wide >= 0xfffe))
        {
            out += "\\u";
            for (const unsigned shift : { 12U, 8U, 4U, 0U })
                out += "0123456789abcdef"[wide >> shift & 15U];
            i += 2;
            continue;
        }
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

bool is_infinity(std::string_view s)
{
    s.remove_prefix(s.substr(0, 1) == "+" ? 1 : 0);
    return s.size() >= 3 && s.size() <= 8 && (s[0] > '9' || s[0] < '0' || s[2] == '#')
        && is_among(lower_case(s), "inf infinity infinite 1.#inf \xe2\x88\x9e");
}

bool is_comment(std::string_view line)
{
    return !line.empty() && (line[0] == '#' || line[0] == '%' || line.substr(0, 2) == "//");
}

bool scanner::next_line()
{
    current_ = {};
    while (current_.empty() && !rest_.empty())
    {
        const std::size_t end = std::min(rest_.find('\n'), rest_.size());
        current_ = trimmed(rest_.substr(0, end));
        if (is_comment(current_))
            current_ = {};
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

double scanner::weight(const char* what)
{
    if (!is_infinity(peek()))
        return number(what);
    word(what);
    return std::numeric_limits< double >::infinity();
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
