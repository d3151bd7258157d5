// Copyright 2026 the boost_graph_spprc contributors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_SPPRC_TEST_IO_READING_HPP
#define BOOST_SPPRC_TEST_IO_READING_HPP

#include "../../libs/spprc/io/input.hpp"

#include <cstddef>
#include <sstream>
#include <string>

namespace test::reading
{

using namespace spprc_io;

inline input read(const std::string& bytes, const column_choice& choice = {})
{
    return read_input({ decode("f", bytes) }, choice);
}

// Each arc as "tail>head:weights;".
inline std::string arcs_of(const std::string& bytes, const column_choice& choice = {})
{
    const network net = read(bytes, choice).arcs.value();
    std::ostringstream out;
    for (std::size_t a = 0; a < net.arcs.size(); ++a)
    {
        out << net.name(net.arcs[a].tail) << '>' << net.name(net.arcs[a].head);
        for (std::size_t c = 0; c < net.columns; ++c)
            out << (c == 0 ? ':' : ' ') << net.weight(a, c);
        out << (!net.replenishes.empty() && net.replenishes[a] ? " R;" : ";");
    }
    return out.str();
}

inline std::string error_of(const std::string& bytes, const column_choice& choice = {})
{
    try
    {
        read(bytes, choice);
    }
    catch (const format_error& error)
    {
        return error.what();
    }
    return "no error";
}

inline bool has(const std::string& whole, const std::string& part)
{
    return whole.find(part) != std::string::npos;
}

inline std::string warnings_of(const std::string& bytes)
{
    const network net = read(bytes).arcs.value();
    std::string all;
    for (const std::string& warning : net.warnings)
        all += warning + '\n';
    return all;
}

} // namespace test::reading

#endif
