// Copyright 2026 the boost_graph_spprc contributors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt)

#include "vertex_names.hpp"

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

namespace spprc_io
{

namespace
{

constexpr std::uint32_t none = ~std::uint32_t(0);

bool is_whole_number(std::string_view name)
{
    return !name.empty() && (name[0] != '0' || name.size() == 1)
        && std::all_of(name.begin(), name.end(), [](char c) { return c >= '0' && c <= '9'; });
}

// What names that a person would take for the same have in common.
std::string essence(const std::string& name)
{
    if (const auto value = to_number(name);
        value && *value == std::floor(*value) && std::abs(*value) < largest_exact)
        return std::to_string(static_cast< long long >(*value));
    std::string out = lower_case(name);
    for (const std::string_view blank :
        { " ", "\t", "\n", "\xc2\xa0", "\xe2\x80\xaf", "\xe2\x80\x8b" })
        for (std::size_t at = 0; (at = out.find(blank, at)) != std::string::npos;)
            out.erase(at, blank.size());
    return out;
}

} // namespace

std::uint32_t vertex_names::add(std::string_view name)
{
    names.emplace_back(name);
    return static_cast< std::uint32_t >(names.size() - 1);
}

std::uint32_t vertex_names::number(std::string_view name)
{
    if (name.size() < 10 && is_whole_number(name))
    {
        std::size_t value = 0;
        for (const char c : name)
            value = 10 * value + static_cast< std::size_t >(c - '0');
        if (value < small_)
        {
            if (value >= by_value_.size())
                by_value_.resize(std::min(2 * value + 1, small_), none);
            return by_value_[value] != none ? by_value_[value] : by_value_[value] = add(name);
        }
    }
    if (2 * hashed_ >= slots_.size())
        grow();
    const auto hash = static_cast< std::uint32_t >(std::hash< std::string_view >()(name));
    for (std::size_t i = hash;; ++i)
    {
        slot& s = slots_[i & (slots_.size() - 1)];
        if (s.number == none)
        {
            s = { hash, add(name) };
            ++hashed_;
        }
        if (s.hash == hash && names[s.number] == name)
            return s.number;
    }
}

void vertex_names::grow()
{
    for (const slot& s : std::exchange(slots_,
             std::vector< slot >(std::max< std::size_t >(2 * slots_.size(), 64), { 0, none })))
    {
        std::size_t i = s.hash;
        while (s.number != none && slots_[i & (slots_.size() - 1)].number != none)
            ++i;
        if (s.number != none)
            slots_[i & (slots_.size() - 1)] = s;
    }
}

std::optional< std::string > find_similar_names(const std::vector< std::string >& names)
{
    if (std::all_of(names.begin(), names.end(), is_whole_number))
        return std::nullopt;
    std::vector< std::pair< std::size_t, std::size_t > > hashes;
    for (std::size_t v = 0; v < names.size(); ++v)
        hashes.emplace_back(std::hash< std::string >()(essence(names[v])), v);
    std::sort(hashes.begin(), hashes.end());
    std::size_t pairs = 0;
    std::string example;
    for (std::size_t i = 1; i < hashes.size(); ++i)
    {
        const std::string& a = names[hashes[i - 1].second];
        const std::string& b = names[hashes[i].second];
        if (hashes[i - 1].first == hashes[i].first && essence(a) == essence(b) && pairs++ == 0)
            example = quoted(a) + " and " + quoted(b);
    }
    if (pairs == 0)
        return std::nullopt;
    return example
        + " are different vertices, although they differ only in spelling, case or spaces"
        + (pairs == 1 ? "" : "; so are " + std::to_string(pairs - 1) + " more pairs");
}

} // namespace spprc_io
