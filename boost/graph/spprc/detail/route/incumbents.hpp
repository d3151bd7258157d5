// Copyright 2026 the boost_graph_spprc contributors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_SPPRC_DETAIL_ROUTE_INCUMBENTS_HPP
#define BOOST_GRAPH_SPPRC_DETAIL_ROUTE_INCUMBENTS_HPP

#include <boost/graph/spprc/detail/route/local_search.hpp>
#include <boost/graph/spprc/detail/route/route_judge.hpp>

#include <algorithm>
#include <cstddef>
#include <utility>
#include <vector>

namespace boost::spprc::detail
{

// What became of a path that was offered as a solution.
enum class verdict
{
    accepted,
    has_cycle,
    over_a_limit, // that the relaxation did not watch
    refuted // by the true model, or it costs more there
};

// Keeps the best routes, and finds more of them by local search.
class incumbents
{
public:
    route_pool pool;
    std::size_t violated
        = 0; // after over_a_limit: a spare resource, or their count for the second one
    bool has_been_refuted = false;

    // With null for `judge`, the model is the whole truth.
    incumbents(const route_model& model, ng_sets& ng, route_pool routes, route_judge* judge,
        bool allows_cycles, budget& limits)
        : pool(std::move(routes)), m_(model), p_(model.problem), ng_(ng), judge_(judge),
          allows_cycles_(allows_cycles), limits_(limits)
    {
    }

    // The pool gets it if it is feasible.
    verdict offer(const std::vector< id >& path)
    {
        if (!allows_cycles_ && ng_.has_cycle(path))
            return verdict::has_cycle;
        const auto end = p_.follow(path);
        violated = end ? m_.first_violated(path) : m_.relaxed.size();
        if (!end || violated != m_.relaxed.size())
            return verdict::over_a_limit;
        route found { *end, path };
        bool keeps_its_cost = true;
        if (!pool.wants(found.end.cost))
            return verdict::accepted;
        if (judge_ != nullptr)
        {
            const double margin = pool.resolution(found) / 2;
            found.end.cost = judge_->cost_of(path).value_or(top< double >);
            keeps_its_cost = found.end.cost <= end->cost + margin;
        }
        if (pool.wants(found.end.cost))
            pool.add(std::move(found));
        has_been_refuted = has_been_refuted || !keeps_its_cost;
        return keeps_its_cost ? verdict::accepted : verdict::refuted;
    }

    std::vector< id > vertices_of(const std::vector< id >& path) const
    {
        std::vector< id > vertices { p_.source };
        for (const id a : path)
            vertices.push_back(p_.arcs[a].head);
        return vertices;
    }

    // The local search cannot see what cuts cost, so with those it would only be misled.
    void improve(const std::vector< id >& vertices, std::size_t tries)
    {
        if (p_.cuts != nullptr)
            return;
        meter work(limits_);
        improver_.improve(
            vertices, tries, work, [this](double cost) { return pool.wants(cost); },
            [this](const std::vector< id >& path) { offer(path); });
    }

    // Local search from the incumbent and from a few of the relaxation's best paths.
    void improve_after_pass(const std::vector< std::vector< id > >& paths, std::size_t tries)
    {
        for (std::size_t i = 0; i < paths.size(); i += paths.size() / 3 + 1)
            improve(vertices_of(paths[i]), tries / 4);
        if (!pool.empty())
            improve(vertices_of(pool.best().arcs), tries / 4);
    }

    // A beam from each end, then local search from good paths that share few vertices.
    template < class Relaxation > void search(Relaxation& relaxation, std::size_t width)
    {
        std::vector< std::vector< id > > starts;
        for (const bool backward : { false, true })
        {
            std::vector< bool > covered(p_.size());
            const auto is_covered = [&](id a) { return covered[p_.arcs[a].head]; };
            const auto take = [&](std::size_t rank, bool, const std::vector< id >& path)
            {
                offer(path);
                const auto shared = static_cast< std::size_t >(
                    std::count_if(path.begin(), path.end(), is_covered));
                if (4 * shared < 3 * path.size() && starts.size() < (backward ? 16U : 8U))
                    for (const id v : starts.emplace_back(vertices_of(path)))
                        covered[v] = true;
                return rank < 2000;
            };
            relaxation.search_beam(top< double >, width, backward, take);
        }
        for (const auto& vertices : starts)
            improve(vertices, 20 * width);
    }

private:
    const route_model& m_;
    const route_problem& p_;
    ng_sets& ng_;
    route_judge* judge_;
    bool allows_cycles_;
    budget& limits_;
    local_search improver_ { p_, limits_.memory() };
};

} // namespace boost::spprc::detail

#endif
