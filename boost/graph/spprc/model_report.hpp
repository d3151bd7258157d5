// Copyright 2026 the boost_graph_spprc contributors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_SPPRC_MODEL_REPORT_HPP
#define BOOST_GRAPH_SPPRC_MODEL_REPORT_HPP

#include <boost/graph/spprc/concepts.hpp>
#include <boost/graph/spprc/detail/core/config.hpp>

#include <algorithm>
#include <cstddef>
#include <ostream>
#include <vector>

namespace boost::spprc
{

/// What check_model can find. The first three and the last two can change the front.
enum class model_fault
{
    dominance_not_transitive,
    dominance_lost_by_extension,
    extension_not_repeatable,
    less_not_an_order,
    less_against_dominance,
    extension_lowers_label,
    dominance_has_tolerance,
    description_broken
};

namespace detail
{

constexpr bool changes_front(model_fault fault) noexcept
{
    return fault <= model_fault::extension_not_repeatable
        || fault >= model_fault::dominance_has_tolerance;
}

} // namespace detail

/// One sentence on the fault, naming the witnesses a, b and c, and one on what follows from it.
constexpr const char* to_string(model_fault fault) noexcept
{
    switch (fault)
    {
    case model_fault::dominance_not_transitive:
        return "a dominates b and b dominates c, but a does not dominate c. Only "
               "fast_r_c_shortest_paths will give the front of r_c_shortest_paths";
    case model_fault::dominance_lost_by_extension:
        return "a dominates b, but one edge later it is infeasible or no longer does. Only "
               "fast_r_c_shortest_paths will give the front of r_c_shortest_paths";
    case model_fault::extension_not_repeatable:
        return "extending a twice along one edge gave different results. No two algorithms need "
               "agree";
    case model_fault::less_not_an_order:
        return "operator< is no strict weak order on these labels. The front is right, but \"the "
               "least path\" is not well defined";
    case model_fault::less_against_dominance:
        return "a dominates b, yet b < a. The front is right but takes longer, and the least path "
               "of all may not be on it";
    case model_fault::extension_lowers_label:
        return "extending a gave b, and b < a. The single-path overloads of r_c_shortest_paths and "
               "fast_r_c_shortest_paths can stop too early";
    case model_fault::description_broken:
        return "extending a gave b, which has not gained what the description says, is outside its "
               "limits, or is in another state. With that description, a search can miss paths";
    case model_fault::dominance_has_tolerance:
        return "a and b dominate each other, yet a < b, so the order of the search decides which "
               "stays. Only fast_r_c_shortest_paths will give the front of r_c_shortest_paths";
    }
    return "unknown";
}

/// The result of check_model: the first example of each fault that the sample showed.
template < class Graph > struct model_report
{
    struct finding
    {
        model_fault fault;
        /// The paths of the labels a, b and c, each from its end back to the source. For a fault
        /// of extension, they include the edge that showed it.
        std::vector< std::vector< typename graph_traits< Graph >::edge_descriptor > > witnesses;
    };

    std::vector< finding > findings;
    std::size_t labels_sampled = 0;
    /// How many of them had an edge that they could not take: those that show what a limit does.
    std::size_t labels_at_a_limit = 0;
    /// Pairs of which one dominates the other, and which were extended side by side.
    std::size_t pairs_extended = 0;
    std::size_t vertices_reached = 0;
    std::size_t vertex_count = 0;
    /// The edges of the longest path in the sample.
    std::size_t longest_path = 0;
    /// The sample holds every feasible label there is.
    bool saw_every_label = false;

    [[nodiscard]] bool has(model_fault fault) const noexcept
    {
        return std::any_of(
            findings.begin(), findings.end(), [=](const finding& f) { return f.fault == fault; });
    }

    /// True if nothing was found that could make dag_spprc or pulse_search differ from
    /// r_c_shortest_paths. A sample can refute that, but never prove it.
    [[nodiscard]] bool same_front_expected() const noexcept
    {
        return std::none_of(findings.begin(), findings.end(),
            [](const finding& f) { return detail::changes_front(f.fault); });
    }

    friend std::ostream& operator<<(std::ostream& out, const model_report& report)
    {
        out << report.labels_sampled << " labels sampled"
            << (report.findings.empty() ? ", nothing found\n" : "\n");
        out << "covered: "
            << (report.saw_every_label ? "every label, at " : "a part of the labels, at ")
            << report.vertices_reached << " of " << report.vertex_count << " vertices, up to "
            << report.longest_path << " edges deep; " << report.labels_at_a_limit << " at a limit, "
            << report.pairs_extended << " pairs extended\n";
        if (report.labels_at_a_limit == 0 && !report.saw_every_label)
            out << "warning: no limit was reached, so the sample says nothing about limits. Try a "
                   "larger sample, or tighter limits.\n";
        for (const finding& f : report.findings)
            out << (detail::changes_front(f.fault) ? "error: " : "note: ") << to_string(f.fault)
                << ".\n";
        return out;
    }
};

} // namespace boost::spprc

#endif
