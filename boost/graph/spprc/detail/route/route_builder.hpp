// Copyright 2026 the boost_graph_spprc contributors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_SPPRC_DETAIL_ROUTE_ROUTE_BUILDER_HPP
#define BOOST_GRAPH_SPPRC_DETAIL_ROUTE_ROUTE_BUILDER_HPP

#include <boost/graph/spprc/detail/route/route_problem.hpp>
#include <boost/graph/spprc/problems/detail/additive_problem.hpp>

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <vector>

namespace boost::spprc::detail
{

// Turns a query into a route_problem. If s is t, a copy of it becomes the target.
template < class Csr > class route_builder
{
    using sum = typename Csr::sum;

public:
    route_builder(
        const Csr& g, id s, id t, const std::vector< limit >& limits, std::size_t first_column)
        : g_(g), first_column_(first_column)
    {
        if (limits.size() > route_problem::resources)
            reject("the elementary problems take at most two resources; boost::elementary_spprc "
                   "takes any");
        for (std::size_t k = 0; k < limits.size(); ++k)
        {
            const std::size_t column = first_column + k;
            g.require_non_negative(column, "a resource");
            rules_.emplace_back(limits[k], g, column);
            if (rules_.back().lower > 0)
                reject("the elementary problems take no lower limits");
            require_exact(static_cast< double >(rules_.back().upper), "a resource");
        }
        p_.source = s;
        p_.target = s == t ? g.size() : t;
        p_.windows.resize(std::size_t(g.size()) + (s == t ? 1 : 0));
        end_ = t;
    }

    // `cost(arc)` gives each arc's cost. The result is unusable if the budget has been stopped.
    template < class Cost > route_problem build(Cost cost, meter& work)
    {
        const std::size_t bytes
            = 4 * g_.heads.size() * sizeof(route_problem::arc); // with its copies
        if (!work.memory().grants(bytes))
            return {};
        work.memory().charge(bytes);
        for (std::size_t k = 0; k < rules_.size(); ++k)
            add_windows(k);
        const auto is_closed = [this](id v)
        {
            return p_.windows[v].opens[0] > p_.windows[v].closes[0]
                || p_.windows[v].opens[1] > p_.windows[v].closes[1];
        };

        for (id v = 0; v < g_.size()
             && work.proceed(meter::extension_work * (g_.first_out[v + 1] - g_.first_out[v]));
             ++v)
        {
            double dearest = 0;

            for (id a = g_.first_out[v]; a != g_.first_out[v + 1]; ++a)
            {
                route_problem::arc arc { cost(a), {}, v,
                    g_.heads[a] == end_ ? p_.target : g_.heads[a], a };
                for (std::size_t k = 0; k < rules_.size(); ++k)
                    arc.use[k] = static_cast< double >(g_.weight(a, first_column_ + k));
                route_problem::state earliest { 0, p_.windows[v].opens };
                if (g_.heads[a] == v || v == p_.target || arc.head == p_.source || is_closed(v)
                    || !p_.advance(earliest, arc))
                    continue;
                p_.arcs.push_back(arc);
                dearest = (std::max)(dearest, std::abs(arc.cost));

                p_.has_whole_costs = p_.has_whole_costs && arc.cost == std::floor(arc.cost);
            }
            p_.longest += dearest;
        }
        require_exact(p_.longest, "the costs");
        p_.has_whole_costs = p_.has_whole_costs && p_.longest < 0x1p50;

        for (id v = 0; v < p_.size(); ++v)
            if (is_closed(v))
                p_.windows[v] = {};
        p_.sort_arcs();
        put_tighter_resource_first();
        return std::move(p_);
    }

    // Where the caller's resource k ended up.
    std::size_t slot(std::size_t k) const noexcept { return swapped_ ? 1 - k : k; }

private:
    static void require_exact(double most, const char* what)
    {
        if (most >= (std::is_integral_v< sum > ? 0x1p50 : 1e300))
            BOOST_THROW_EXCEPTION(std::overflow_error(std::string("the sum of ") + what
                + " along a path can exceed what the elementary problems hold exactly (2^50)"));
    }

    void add_windows(std::size_t k)
    {
        const auto& rule = rules_[k];
        const auto closes = [&](id v) {
            return static_cast< double >(
                rule.windows.empty() ? rule.upper : rule.windows[v].closes);
        };
        p_.margin[k] = std::is_integral_v< sum > ? 0 : slack< double > * magnitude(closes(end_));
        p_.horizon[k] = (std::max)(closes(end_) + p_.margin[k], 0.0);
        for (id v = 0; v < p_.size(); ++v)
        {
            const id original = v == p_.target ? end_ : v;
            p_.windows[v].opens[k]
                = rule.windows.empty() ? 0 : static_cast< double >(rule.windows[original].opens);
            p_.windows[v].closes[k] = (std::min)(closes(original), closes(end_));
        }
    }

    // Buckets and bounds follow the first resource, so it should be the one that allows fewer arcs.
    // Windows make a resource tighter than its horizon says.
    void put_tighter_resource_first()
    {
        if (rules_.size() < 2)
            return;
        route_problem::amounts share {};
        for (id v = 0; v < p_.size(); ++v)
            for (std::size_t k = 0; k < 2; ++k)
            {
                double least = p_.out(v).empty() ? 0 : unreachable< double >;
                for (const auto& a : p_.out(v))
                    least = a.head == p_.target && p_.out(v).size() > 1
                        ? least
                        : (std::min)(least, a.use[k]);
                share[k] += p_.horizon[k] > 0 && least != unreachable< double >
                    ? least / p_.horizon[k]
                    : 0;
            }
        for (std::size_t k = 0; k < 2; ++k)
            share[k] = rules_[k].windows.empty() ? share[k] : 50 * share[k];
        swapped_ = share[1] > share[0];
        if (!swapped_)
            return;
        const auto flip = [](route_problem::amounts& x) { std::swap(x[0], x[1]); };
        flip(p_.horizon);
        flip(p_.margin);
        for (auto& a : p_.arcs)
            flip(a.use);
        for (auto& w : p_.windows)
            flip(w.opens), flip(w.closes);
    }

    const Csr& g_;
    std::size_t first_column_;
    std::vector< resource_rule< sum > > rules_;
    route_problem p_;
    id end_ = 0;
    bool swapped_ = false;
};

} // namespace boost::spprc::detail

#endif
