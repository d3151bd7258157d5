// Copyright 2026 the boost_graph_spprc contributors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_SPPRC_IO_VERTEX_NAMES_HPP
#define BOOST_SPPRC_IO_VERTEX_NAMES_HPP

#include "text.hpp"

#include <cstddef>
#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace spprc_io
{

// Numbers names in the order in which they come.
class vertex_names
{
public:
    std::vector< std::string > names;

    // Names that are whole numbers below `small` need no hashing.
    explicit vertex_names(std::size_t small) : small_(small) { }

    std::uint32_t number(std::string_view name);

private:
    struct slot
    {
        std::uint32_t hash, number;
    };

    std::uint32_t add(std::string_view name);
    void grow();

    std::size_t small_;
    std::vector< std::uint32_t > by_value_;
    std::vector< slot > slots_; // open addressing
    std::size_t hashed_ = 0;
};

// A warning if some names differ only as 2 and 2.0 do, or in case or spaces.
std::optional< std::string > find_similar_names(const std::vector< std::string >& names);

} // namespace spprc_io

#endif
