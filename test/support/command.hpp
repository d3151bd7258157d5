// Copyright 2026 the boost_graph_spprc contributors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_SPPRC_TEST_SUPPORT_COMMAND_HPP
#define BOOST_SPPRC_TEST_SUPPORT_COMMAND_HPP

// Runs the spprc command, whose path is in SPPRC_COMMAND.

#include <fstream>
#include <sys/wait.h>

#include <array>
#include <cstdio>
#include <cstdlib>
#include <stdexcept>
#include <string>
#include <vector>

namespace test
{

struct command_output
{
    int status = -1;
    std::string text; // both streams

    bool has(const std::string& part) const { return text.find(part) != std::string::npos; }

    // The number after each occurrence of `key`.
    std::vector< double > numbers_after(const std::string& key) const
    {
        std::vector< double > numbers;
        for (std::size_t at = 0; (at = text.find(key, at)) != std::string::npos; at += key.size())
            numbers.push_back(std::strtod(text.c_str() + at + key.size(), nullptr));
        return numbers;
    }

    std::vector< double > objectives() const { return numbers_after("\"objective\":"); }
};

inline command_output shell(const std::string& line)
{
    command_output out;
    FILE* pipe = popen((line + " 2>&1").c_str(), "r");
    if (pipe == nullptr)
        throw std::runtime_error("cannot run " + line);
    for (std::array< char, 4096 > chunk {};
         const std::size_t n = std::fread(chunk.data(), 1, chunk.size(), pipe);)
        out.text.append(chunk.data(), n);
    const int status = pclose(pipe);
    out.status = WIFEXITED(status) ? WEXITSTATUS(status) : -1;
    return out;
}

// Writes a file, and returns its name as the start of the arguments.
inline std::string file(const std::string& name, const std::string& content)
{
    std::ofstream(name) << content;
    return name + " ";
}

inline command_output solve_readably(const std::string& arguments)
{
    return shell("\"$SPPRC_COMMAND\" solve " + arguments);
}

inline command_output solve_json(const std::string& arguments)
{
    return shell("\"$SPPRC_COMMAND\" solve --json " + arguments);
}

} // namespace test

#endif
