// Copyright 2026 the boost_graph_spprc contributors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_SPPRC_DETAIL_CSR_CSR_BUILDER_HPP
#define BOOST_GRAPH_SPPRC_DETAIL_CSR_CSR_BUILDER_HPP

#include <boost/graph/spprc/detail/core/budget.hpp>
#include <boost/graph/spprc/detail/core/indexed_graph.hpp>
#include <boost/graph/spprc/detail/csr/weighted_csr.hpp>

#include <algorithm>
#include <array>
#include <cmath>
#include <cstddef>
#include <cstdint>
#include <iterator>
#include <numeric>
#include <string>
#include <type_traits>
#include <vector>

namespace boost::spprc::detail
{

// What one property map contributes to a row: a number, or a range of them.
template < class Value, class = void > struct map_columns
{
    using number = std::decay_t< decltype(*std::begin(std::declval< const Value& >())) >;
    static constexpr std::size_t count = dynamic;
};

template < class Value >
struct map_columns< Value, std::enable_if_t< std::is_arithmetic_v< Value > > >
{
    using number = Value;
    static constexpr std::size_t count = 1;
};

template < class Number, std::size_t N > struct map_columns< std::array< Number, N > >
{
    using number = Number;
    static constexpr std::size_t count = N;
};

template < class Number >
inline constexpr bool fits_32_bits
    = sizeof(Number) < 4 || (sizeof(Number) == 4 && std::is_signed_v< Number >);

template < class... Columns > struct csr_for_columns
{
    static_assert(
        sizeof...(Columns) > 0 && (std::is_arithmetic_v< typename Columns::number > && ...),
        "a weight map must give a number or a range of numbers for each edge");
    using wide = sum_of< typename Columns::number... >;
    using weight = std::conditional_t<
        std::is_integral_v< wide > && (fits_32_bits< typename Columns::number > && ...),
        std::int32_t, wide >;
    using type = weighted_csr< weight,
        ((Columns::count == dynamic) || ...) ? dynamic : (Columns::count + ...) >;
};

template < class Graph, class... Maps >
using csr_for =
    typename csr_for_columns< map_columns< map_value< Maps, edge_of< Graph > > >... >::type;

// Copies a graph and its weight maps into a weighted_csr, and checks the weights on the way.
template < class IndexedGraph, class Csr > class csr_builder
{
    using weight = typename Csr::weight_type;
    using vertex = typename IndexedGraph::vertex;
    using edge = typename IndexedGraph::edge;

public:
    csr_builder(const IndexedGraph& g, Csr& csr, std::vector< vertex >& by_index,
        std::vector< edge >& edges, meter& work)
        : graph_(g), csr_(csr), by_index_(by_index), edges_(edges), work_(work)
    {
    }

    // False if a limit interrupted it.
    template < class... Maps > bool build(const Maps&... maps)
    {
        if constexpr (Csr::static_columns != dynamic)
            csr_.facts.resize(Csr::static_columns);
        return count_arcs() && copy_arcs(maps...) && csr_.list_in_arcs(work_);
    }

private:
    bool count_arcs()
    {
        const std::size_t n = graph_.size();
        if (!work_.memory().claim((n + 2) * (2 * sizeof(id) + sizeof(vertex))))
            return false;
        by_index_.resize(n);
        csr_.first_out.assign(n + 1, 0);
        std::size_t arcs = 0;
        for (auto [next, last] = vertices(graph_.g); next != last; ++next)
        {
            const id v = graph_.index(*next, n);
            by_index_[v] = *next;
            const std::size_t before = arcs;
            graph_.for_each_out_edge(
                *next, [&](const edge&, const vertex&) { return ++arcs != 0; });
            csr_.first_out[v + 1] = to_id(arcs, "edges") - static_cast< id >(before);
            if (!work_.proceed(arcs - before + 1))
                return false;
        }
        std::partial_sum(csr_.first_out.begin(), csr_.first_out.end(), csr_.first_out.begin());
        if (!work_.memory().claim(arcs * (3 * sizeof(id) + sizeof(edge))))
            return false;
        csr_.heads.reserve(arcs);
        edges_.reserve(arcs);
        return true;
    }

    template < class... Maps > bool copy_arcs(const Maps&... maps)
    {
        for (tail_ = 0; tail_ < csr_.size(); ++tail_)
        {
            const auto copy = [&](const edge& e, const vertex& head)
            {
                csr_.heads.push_back(graph_.index(head, csr_.size()));
                edges_.push_back(e);
                (append(detail::value_at(maps, e)), ...);
                return finish_row();
            };
            if (csr_.first_out[tail_] != csr_.first_out[tail_ + 1]
                && !(graph_.for_each_out_edge(by_index_[tail_], copy) && note_facts()))
                return false;
        }
        return true;
    }

    template < class Value > void append(const Value& value)
    {
        if constexpr (!std::is_arithmetic_v< Value >)
            for (const typename map_columns< Value >::number x : value)
                append(x);
        else
        {
            if constexpr (std::is_floating_point_v< Value >)
            {
                if (!(static_cast< double >(value) > bottom< double >))
                    reject(describe_edge() + " has a weight that is NaN or minus infinity");
            }
            if (csr_.heads.size() == 1)
            {
                csr_.facts.resize((std::max)(csr_.facts.size(), csr_.weights.size() + 1));
                csr_.facts[csr_.weights.size()].tolerance = tolerance< Value >;
            }
            // A whole weight that does not fit is far beyond the largest sum, and stays so.
            if constexpr (std::is_integral_v< weight >)
                csr_.weights.push_back(rounded_down< weight >(value));
            else
                csr_.weights.push_back(static_cast< weight >(value));
        }
    }

    bool finish_row()
    {
        if (csr_.heads.size() == 1)
        {
            csr_.facts.resize(csr_.weights.size());
            if (!work_.memory().claim(csr_.first_out.back() * csr_.columns() * sizeof(weight)))
                return false;
            csr_.weights.reserve(csr_.first_out.back() * csr_.columns());
        }
        if (csr_.weights.size() != csr_.heads.size() * csr_.columns())
            reject(describe_edge() + " does not have " + std::to_string(csr_.columns())
                + " weights, as the first edge does");
        return work_.proceed(meter::extension_work + csr_.columns());
    }

    bool note_facts()
    {
        for (std::size_t c = 0; c < csr_.columns(); ++c)
            csr_.note_facts(tail_, c);
        return work_.proceed(csr_.columns());
    }

    std::string describe_edge() const
    {
        return "the edge from vertex " + std::to_string(tail_) + " to vertex "
            + std::to_string(csr_.heads.back());
    }

    const IndexedGraph& graph_;
    Csr& csr_;
    std::vector< vertex >& by_index_;
    std::vector< edge >& edges_;
    meter& work_;
    id tail_ = 0;
};

} // namespace boost::spprc::detail

#endif
