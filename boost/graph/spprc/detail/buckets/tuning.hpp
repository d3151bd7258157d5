// Copyright 2026 the boost_graph_spprc contributors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_SPPRC_DETAIL_BUCKETS_TUNING_HPP
#define BOOST_GRAPH_SPPRC_DETAIL_BUCKETS_TUNING_HPP

#include <boost/graph/spprc/detail/core/id.hpp>

#include <cstddef>

// The numbers that steer the elementary engine. None of them can change an optimum. Each was set by
// measurement, on the case that it names.
namespace boost::spprc::detail::tuning
{

// The size of each ng-set before anything has been learnt. Solomon's instances.
inline constexpr std::size_t first_neighbours = 4;

// The best paths of a pass, whose cycles are forbidden in the next. Fewer need more passes, and
// more make the sets large. Solomon's instances with wide windows.
inline constexpr std::size_t cycles_a_pass = 60;

// The items that all vertices may remember from the start. Each can double the labels. A few prizes
// under a loose limit.
inline constexpr std::size_t most_prizes = 12;

// The labels that the relaxed passes may settle in their first step. Each later step gets half as
// many as all before it. The first pass on the model may make as many.
inline constexpr std::size_t first_budget = 1024;

// The labels that the relaxed passes settle for one try of the local search, and those that all
// stages make for one of a pass on the model. Solomon's instances with side rules.
inline constexpr std::size_t labels_a_try = 200;
inline constexpr std::size_t labels_a_model_label = 8;

// Each beam on the model is this many times as wide as the last, up to a multiple of the caller's
// width, or on an acyclic graph up to a number of labels. Crew pricing, and side rules.
inline constexpr std::size_t beam_growth = 4, widest_beam = 64, most_in_a_sweep = 1U << 24U;

// The relaxed passes that bound the search for more paths than the best. The 100 best routes.
inline constexpr std::size_t passes_a_gap = 3;

// A warm start keeps what this many searches have learnt, and adds at most so many members to an
// ng-set. More make more labels. Column generation on Solomon's instances.
inline constexpr std::size_t searches_kept = 40, most_recalled = 28;

// The items that a beam keeps a label from. More would make a long path take quadratic time.
inline constexpr id look_back = 256;

// On an acyclic graph with fewer vertices, Lagrangian bounds do not repay their tables.
inline constexpr id fewest_for_a_sweep = 64;

// Up to this many vertices, setting up a relaxation takes longer than labeling without one.
inline constexpr id most_for_tiny = 8;

} // namespace boost::spprc::detail::tuning

#endif
