// Copyright 2026 the boost_graph_spprc contributors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt)

#include "dot_tokens.hpp"

#include <algorithm>
#include <cstddef>
#include <string>
#include <string_view>

namespace spprc_io
{
namespace
{

bool is_digit(char c)
{
    return c >= '0' && c <= '9';
}

bool is_letter(char c)
{
    return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z') || c == '_'
        || static_cast< unsigned char >(c) >= 0x80;
}

} // namespace

std::string_view dot_tokens::take(std::size_t size)
{
    const std::string_view taken = rest_.substr(0, size);
    next_line_ += static_cast< std::size_t >(std::count(taken.begin(), taken.end(), '\n'));
    rest_.remove_prefix(taken.size());
    return taken;
}

void dot_tokens::skip_comments()
{
    for (;;)
    {
        take(rest_.find_first_not_of(" \t\n\f\v"));
        if (rest_.substr(0, 2) == "/*")
        {
            const std::size_t end = rest_.find("*/", 2);
            if (end == std::string_view::npos)
                source_.fail(next_line_, "a comment opens here and is not closed");
            take(end + 2);
        }
        else if (rest_.substr(0, 2) == "//" || rest_.substr(0, 1) == "#")
            take(rest_.find('\n'));
        else
            return;
    }
}

void dot_tokens::next()
{
    skip_comments();
    word.clear();
    type = rest_.empty() ? kind::end : kind::name;
    if (rest_.empty())
        return;
    line = next_line_;
    const bool is_operator = rest_.substr(0, 2) == "->" || rest_.substr(0, 2) == "--";
    const char first = rest_[0];
    if (first == '"' || first == '<')
        do
            rest_[0] == '"' ? read_quoted() : read_html();
        while (skip_comments(),
            rest_.substr(0, 1) == "+"
                && (take(1), skip_comments(), rest_.find_first_of("\"<") == 0));
    else if (!is_operator && (is_letter(first) || is_digit(first) || first == '-' || first == '.'))
        read_bare();
    else
    {
        type = kind::symbol;
        word = take(is_operator ? 2 : 1);
    }
}

void dot_tokens::read_quoted()
{
    for (take(1);;)
    {
        word += take(rest_.find_first_of("\"\\"));
        if (rest_.empty())
            fail("a quotation mark opens here and is not closed");
        if (rest_[0] == '"')
            return void(take(1));
        const std::string_view escape = take(2);
        word += escape == "\\\"" ? "\"" : escape == "\\\n" ? "" : escape;
    }
}

void dot_tokens::read_html()
{
    std::size_t size = 1;
    for (std::size_t depth = 1; depth != 0; ++size)
    {
        if (size == rest_.size())
            fail("a < opens here and is not closed");
        depth = rest_[size] == '<' ? depth + 1 : rest_[size] == '>' ? depth - 1 : depth;
    }
    word += take(size).substr(1, size - 2);
}

// An exponent is no part of the language, but what a program that wrote one meant is certain.
void dot_tokens::read_bare()
{
    const bool is_numeral = !is_letter(rest_[0]);
    std::size_t size = 1;
    for (; size < rest_.size(); ++size)
    {
        const char c = rest_[size];
        const bool is_exponent_sign = (c == '-' || c == '+')
            && (rest_[size - 1] == 'e' || rest_[size - 1] == 'E') && size + 1 < rest_.size()
            && is_digit(rest_[size + 1]);
        if (!is_letter(c) && !is_digit(c) && !(is_numeral && (c == '.' || is_exponent_sign)))
            break;
    }
    word = take(size);
    if (is_numeral && !to_number(word))
        type = kind::run_on;
    else if (!is_numeral && is_among(lower_case(word), "strict graph digraph subgraph node edge"))
    {
        type = kind::symbol;
        word = lower_case(word);
    }
}

} // namespace spprc_io
