// Copyright 2026 the boost_graph_spprc contributors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_SPPRC_IO_DOT_TOKENS_HPP
#define BOOST_SPPRC_IO_DOT_TOKENS_HPP

// The words of the DOT language.

#include "text.hpp"

#include <cstddef>
#include <string>
#include <string_view>

namespace spprc_io
{

class dot_tokens
{
public:
    enum class kind : unsigned char
    {
        end,
        symbol, // a keyword in lower case, punctuation, or an edge's operator
        name,
        run_on // a numeral that runs on into letters, which Graphviz would split
    };

    kind type = kind::end;
    std::string word;
    std::size_t line = 1;

    explicit dot_tokens(const text& source) : source_(source), rest_(source.content) { next(); }

    void next();

    bool is(std::string_view symbol) const { return type == kind::symbol && word == symbol; }
    bool is_name() const { return type == kind::name || type == kind::run_on; }
    bool accept(std::string_view symbol) { return is(symbol) && (next(), true); }

    [[noreturn]] void fail(const std::string& cause) const { source_.fail(line, cause); }

    [[noreturn]] void expected(const std::string& what) const
    {
        fail("expected " + what + ", not "
            + (type == kind::end ? "the end of the file" : quoted(word)));
    }

private:
    std::string_view take(std::size_t size);
    void skip_comments();
    void read_quoted();
    void read_html();
    void read_bare();

    const text& source_;
    std::string_view rest_;
    std::size_t next_line_ = 1;
};

} // namespace spprc_io

#endif
