// Copyright 2026 the boost_graph_spprc contributors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_SPPRC_STRATEGIES_PATH_COMPLETION_HPP
#define BOOST_GRAPH_SPPRC_STRATEGIES_PATH_COMPLETION_HPP

#include <boost/config.hpp>
#include <boost/graph/spprc/strategy.hpp>

#include <utility>

namespace boost::spprc
{

/// What a feasible completion means for the label that it started from.
enum class completion
{
    /// Nothing: the search goes on from the label. Always sound. For the lightest paths.
    tentative,
    /// Nothing better can come from the label, so it is pruned. Sound for the cheapest paths when
    /// cost is additive and any one path of the least cost will do.
    conclusive
};

/// For the pulse (Bolivar, Lozano and Medaglia, 2014): before a label is extended, follows `tree`
/// from it to the target, and keeps the path if it is feasible.
///
/// The tree comes from distances_to and must outlive the search. An attempt calls the extension
/// function once an edge; `worth_trying(label)` can rule most attempts out beforehand.
template < class Tree, class WorthTrying = std::nullptr_t >
class path_completion : public detail::front_strategy
{
public:
    using rule_type = path_completion;
    static constexpr const char* part_name = "path_completion";

    path_completion(const Tree& tree, completion kind, WorthTrying worth_trying = {})
        : tree_(&tree), kind_(kind), worth_trying_(std::move(worth_trying))
    {
    }
    path_completion(const Tree&&, completion, WorthTrying = {}) = delete;

    template < class Label > BOOST_FORCEINLINE bool prune_on_leaving(const Label& label) const
    {
        if constexpr (!std::is_null_pointer_v< WorthTrying >)
            if (!worth_trying_(label))
                return false;
        return !label.at_target() && label.complete_along(*tree_)
            && kind_ == completion::conclusive;
    }

private:
    const Tree* tree_;
    completion kind_;
    WorthTrying worth_trying_;
};

} // namespace boost::spprc

#endif
