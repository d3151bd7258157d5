// Copyright 2026 the boost_graph_spprc contributors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_SPPRC_PROBLEMS_DETAIL_WEIGHTED_ROUTES_HPP
#define BOOST_GRAPH_SPPRC_PROBLEMS_DETAIL_WEIGHTED_ROUTES_HPP

#include <boost/container/small_vector.hpp>
#include <boost/graph/spprc/componentwise.hpp>
#include <boost/graph/spprc/detail/elementary/route_search.hpp>
#include <boost/graph/spprc/problems/detail/additive_problem.hpp>

#include <algorithm>
#include <stdexcept>
#include <string>
#include <tuple>
#include <vector>

namespace boost::spprc::detail
{

// An elementary ready-made problem as the truth for exact_routes. It is no template, so that the
// judge's searches are compiled once for all types of weights.
class weighted_truth
{
public:
    struct resources
    {
        double cost = 0;
        container::small_vector< double, 4 > used;

        // No moves: GCC 12 warns falsely about those of a small_vector.
        resources() = default;
        resources(const resources&) = default;
        resources& operator=(const resources&) = default;

        friend bool operator<(const resources& a, const resources& b)
        {
            return std::tie(a.cost, a.used) < std::tie(b.cost, b.used);
        }
    };

    // Less is better, but only once a resource has met its lower limit.
    struct meets_lower_limits
    {
        const weighted_truth* truth;

        bool operator()(const resources& a, const resources& b) const noexcept
        {
            for (std::size_t k = 0; k < a.used.size(); ++k)
                if (a.used[k] != b.used[k] && a.used[k] < truth->lowers_[k])
                    return false;
            return true;
        }
    };

    using dominance_function
        = decltype(componentwise(&resources::cost, &resources::used, where(meets_lower_limits())));

    weighted_truth(const weighted_truth&) = delete;

    virtual bool extend(resources& to, const resources& from, id a) const = 0;

    const resources& initial() const noexcept { return initial_; }
    const dominance_function& dominance() const noexcept { return dominance_; }
    static double cost(const resources& r) noexcept { return r.cost; }
    static double used(const resources& r, std::size_t k) noexcept { return r.used[k]; }
    static bool absorbs(resources& r, double penalty) noexcept { return r.cost += penalty, true; }
    static const cut_counters::word* free_counters(const resources&) noexcept { return nullptr; }

    auto goal_below(double band) const { return spprc::best(count_, &resources::cost).below(band); }

protected:
    explicit weighted_truth(std::size_t count)
        : count_(count), dominance_(componentwise(&resources::cost, &resources::used,
                             where(meets_lower_limits { this })))
    {
    }
    ~weighted_truth() = default;

    void add_resource(double at_start, double lower)
    {
        initial_.used.push_back(at_start);
        lowers_.push_back(lower);
    }

private:
    std::size_t count_;
    resources initial_;
    std::vector< double > lowers_;
    dominance_function dominance_;
};

// The same with its weights, which makes it a query for route_builder too. The resources are the
// columns from the second on, and the costs `cost(arc)`.
template < class Csr, class Cost > class weighted_routes final : public weighted_truth
{
    using sum = typename Csr::sum;

public:
    weighted_routes(const Csr& g, id s, id t, const std::vector< limit >& limits, Cost cost,
        const route_goal& goal, bool allows_walks)
        : weighted_truth(goal.count), g_(g), cost_(cost), target_(t)
    {
        for (std::size_t k = 0; k < limits.size(); ++k)
        {
            g.require_non_negative(k + 1, "a resource");
            require_exact(static_cast< double >(rules_.emplace_back(limits[k], g, k + 1).upper),
                "a resource");
            if (allows_walks)
                rules_.back() = resource_rule< sum >(limits[k], g, k + 1, true);
            add_resource(opens(k, s, true), static_cast< double >(rules_.back().lower));
        }
    }
    static void require_exact(double most, const char* what)
    {
        if (most >= (std::is_integral_v< sum > ? 0x1p50 : 1e300))
            BOOST_THROW_EXCEPTION(std::overflow_error(std::string("the sum of ") + what
                + " along a path can exceed what the elementary problems hold exactly (2^50)"));
    }

    bool has_lower_limits() const noexcept
    {
        return std::any_of(
            rules_.begin(), rules_.end(), [](const auto& rule) { return rule.lower > 0; });
    }

    const csr_graph& graph() const noexcept { return g_; }
    double cost(id a) const { return cost_(a); }
    std::size_t resource_count() const noexcept { return rules_.size(); }
    double use(std::size_t k, id a) const noexcept
    {
        return static_cast< double >(g_.weight(a, k + 1));
    }
    static bool is_whole(std::size_t) noexcept { return std::is_integral_v< sum >; }
    double opens(std::size_t k, id v, bool) const noexcept
    {
        return rules_[k].windows.empty() ? 0 : static_cast< double >(rules_[k].windows[v].opens);
    }
    double closes(std::size_t k, id v, bool) const noexcept
    {
        return static_cast< double >(
            rules_[k].windows.empty() ? rules_[k].upper : rules_[k].windows[v].closes);
    }

    bool extend(resources& to, const resources&, id a) const override
    {
        const id head = g_.heads[a];
        to.cost += cost_(a);
        for (std::size_t k = 0; k < rules_.size(); ++k)
        {
            to.used[k] = (std::max)(to.used[k] + use(k, a), opens(k, head, false));
            if (to.used[k] > closes(k, head, false)
                || (head == target_ && to.used[k] < static_cast< double >(rules_[k].lower)))
                return false;
        }
        return true;
    }

private:
    const Csr& g_;
    Cost cost_;
    id target_;
    std::vector< resource_rule< sum > > rules_;
};

} // namespace boost::spprc::detail

#endif
