// Copyright 2026 the boost_graph_spprc contributors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_SPPRC_IO_TEXT_HPP
#define BOOST_SPPRC_IO_TEXT_HPP

#include <cstddef>
#include <cstdint>
#include <optional>
#include <stdexcept>
#include <string>
#include <string_view>
#include <vector>

namespace spprc_io
{

// what() is "FILE:LINE: cause".
struct format_error : std::runtime_error
{
    format_error(const std::string& file, std::size_t line, const std::string& cause);
    format_error(const format_error& first, const std::string& more)
        : std::runtime_error(first.what() + more)
    {
    }
};

// A file's content as UTF-8, with "\n" for every kind of line end.
struct text
{
    std::string name;
    std::string content;

    [[noreturn]] void fail(std::size_t line, const std::string& cause) const
    {
        throw format_error(name, line, cause);
    }
};

// Follows a byte-order mark, and recognises UTF-16 without one. What is not UTF-8 is in the
// encoding that its XML declaration names, or else in Windows-1252.
text decode(std::string name, std::string bytes);

// The most that a file may hold, unpacked.
inline constexpr std::size_t largest_file = (std::size_t(1) << 31U) - 1;

// "-" is standard input. Unpacks gzip.
text read_text(const std::string& path);
std::string unpacked(const std::string& name, std::string bytes);

std::string_view trimmed(std::string_view s);
std::string lower_case(std::string_view s);
std::string quoted(std::string_view s);

// With control characters spelled out, so that a terminal shows them and does not obey them.
std::string escaped(std::string_view s);

// Whether `word` is in a list that is separated by spaces.
bool is_among(std::string_view word, std::string_view list);

// A finite number with a decimal point, and nothing else.
std::optional< double > to_number(std::string_view s);

// As Python, R, PostgreSQL, Java and others print it.
bool is_infinity(std::string_view s);

// Whether a trimmed line starts with #, % or //.
bool is_comment(std::string_view line);

// Reads whitespace-separated words, by line or across lines, and knows where it is. It passes over
// lines that are comments.
class scanner
{
public:
    explicit scanner(const text& source) : source_(&source), rest_(source.content) { }

    // Moves to the next line that has a word. False at the end of the file.
    bool next_line();
    // Moves on if this line has no word left. False at the end of the file.
    bool skip_to_word();

    std::size_t line() const { return line_; }
    std::string_view rest_of_line() const { return current_; }
    std::size_t words_left() const;
    std::string_view peek() const;

    // These take the next word of this line; `what` names it in an error.
    std::string_view word(const char* what);
    double number(const char* what);
    double weight(const char* what); // a number, or infinity
    std::int64_t integer(const char* what, std::int64_t low, std::int64_t high);
    // A header's count of things that take at least `bytes_each` of the file apiece.
    std::size_t count(const char* what, std::size_t bytes_each);

    // Moves on to the next word, on whichever line it is.
    scanner& onward(const char* what);
    void end_line() const;

    [[noreturn]] void fail(const std::string& cause) const
    {
        source_->fail(line_ == 0 ? 1 : line_, cause);
    }

private:
    const text* source_;
    std::string_view rest_;
    std::string_view current_;
    std::size_t line_ = 0;
    std::size_t lines_read_ = 0;
};

// Whole numbers beyond this cannot all be told apart in a double.
inline constexpr double largest_exact = 9007199254740991.0;

} // namespace spprc_io

#endif
