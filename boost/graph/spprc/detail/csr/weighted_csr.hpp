// Copyright 2026 the boost_graph_spprc contributors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_SPPRC_DETAIL_CSR_WEIGHTED_CSR_HPP
#define BOOST_GRAPH_SPPRC_DETAIL_CSR_WEIGHTED_CSR_HPP

#include <boost/assert.hpp>
#include <boost/graph/graph_traits.hpp>
#include <boost/graph/spprc/detail/core/arithmetic.hpp>
#include <boost/graph/spprc/detail/core/budget.hpp>
#include <boost/graph/spprc/detail/core/buffer.hpp>

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <numeric>
#include <string>
#include <utility>
#include <vector>

namespace boost::spprc::detail
{

// A number of columns that is known only at run time.
inline constexpr std::size_t dynamic = ~std::size_t(0);

struct counter
{
    id value;

    id operator*() const noexcept { return value; }
    void operator++() noexcept { ++value; }
    bool operator==(counter other) const noexcept { return value == other.value; }
    bool operator!=(counter other) const noexcept { return value != other.value; }
};

// Arcs sorted by tail, and a list of them sorted by head. Vertices and arcs are their numbers. It
// is as much of a BGL graph as the engines need.
struct csr_graph
{
    using vertex_descriptor = id;
    using edge_descriptor = id;
    using directed_category = directed_tag;
    using edge_parallel_category = allow_parallel_edge_tag;
    using traversal_category = incidence_graph_tag;

    struct in_arc
    {
        id tail;
        id arc;
    };

    std::vector< id > first_out { 0 };
    std::vector< id > heads;
    std::vector< id > first_in;
    std::vector< in_arc > in_arcs;

    id size() const noexcept { return static_cast< id >(first_out.size() - 1); }
    span< const in_arc > into(id v) const noexcept
    {
        return { in_arcs.data() + first_in[v], in_arcs.data() + first_in[v + 1] };
    }

    // Fills in the list by head from the list by tail. False if a limit interrupted it.
    bool list_in_arcs(meter& work)
    {
        BOOST_ASSERT(first_out.back() == heads.size());
        first_in.assign(std::size_t(size()) + 2, 0);
        for (const id head : heads)
            ++first_in[head + 2];
        std::partial_sum(first_in.begin(), first_in.end(), first_in.begin());
        in_arcs.resize(heads.size());
        for (id v = 0; v < size(); ++v)
        {
            for (id a = first_out[v]; a != first_out[v + 1]; ++a)
                in_arcs[first_in[heads[a] + 1]++] = { v, a };
            if (!work.proceed(first_out[v + 1] - first_out[v] + 1))
                return false;
        }
        return true;
    }

    friend id num_vertices(const csr_graph& g) noexcept { return g.size(); }
    friend std::pair< counter, counter > vertices(const csr_graph& g) noexcept
    {
        return { { 0 }, { g.size() } };
    }

    friend id target(id arc, const csr_graph& g) noexcept { return g.heads[arc]; }
    friend std::pair< counter, counter > out_edges(id v, const csr_graph& g) noexcept
    {
        return { { g.first_out[v] }, { g.first_out[v + 1] } };
    }
};

struct identity_index
{
    friend id get(identity_index, id v) noexcept { return v; }
};

// With a row of weights for each arc.
template < class Weight, std::size_t Columns > struct weighted_csr : csr_graph
{
    using weight_type = Weight;
    using sum = sum_of< Weight >;
    static constexpr std::size_t static_columns = Columns;

    struct column_facts
    {
        Weight least = 0;
        Weight most = 0;
        double longest_path = 0; // no path without a cycle sums to more, in absolute value
        double tolerance = 0; // of the type that the caller's weights have
    };

    std::vector< Weight > weights;
    std::vector< column_facts > facts;

    std::size_t columns() const noexcept { return Columns == dynamic ? facts.size() : Columns; }
    const Weight* row(id arc) const noexcept { return weights.data() + arc * columns(); }
    sum weight(id arc, std::size_t column) const noexcept { return row(arc)[column]; }

    // Adds v's arcs to a column's facts. A path leaves v at most once, by its heaviest arc at
    // worst.
    void note_facts(id v, std::size_t column) noexcept
    {
        Weight least = 0;
        Weight most = 0;
        for (id a = first_out[v]; a != first_out[v + 1]; ++a)
        {
            least = (std::min)(least, row(a)[column]);
            most = (std::max)(most, row(a)[column]);
        }
        column_facts& known = facts[column];
        known.least = (std::min)(known.least, least);
        known.most = (std::max)(known.most, most);
        known.longest_path
            += (std::max)(-static_cast< double >(least), static_cast< double >(most));
    }

    double tolerance_of(std::size_t column) const noexcept
    {
        return (std::max)(tolerance< sum >, column < facts.size() ? facts[column].tolerance : 0);
    }
    // Whether the caller's weights are integers, though they may be stored as doubles.
    bool is_whole(std::size_t column) const noexcept
    {
        return column >= facts.size() || facts[column].tolerance == 0;
    }

    void require_non_negative(std::size_t column, const char* what) const
    {
        if (column < facts.size() && facts[column].least < 0)
            reject(std::string(what) + " must not be negative, but an edge has "
                + std::to_string(facts[column].least));
    }

    void require_safe_sums(std::size_t column, const char* what) const
    {
        if (column < facts.size() && facts[column].longest_path >= too_large< Weight >)
            overflow(std::string("the sum of ") + what + " along a path");
    }
};

} // namespace boost::spprc::detail

#endif
