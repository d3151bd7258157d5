// Copyright 2026 the boost_graph_spprc contributors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt)

// A network, its limits and a rule, as a model for the library's general algorithms.

#ifndef BOOST_SPPRC_PYTHON_SRC_RULE_MODEL_HPP
#define BOOST_SPPRC_PYTHON_SRC_RULE_MODEL_HPP

#include "network.hpp"
#include <boost/container/small_vector.hpp>
#include <boost/graph/spprc/componentwise.hpp>

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <functional>
#include <optional>
#include <vector>

namespace spprc_python
{

// A Python object that labels hold. Equal objects share one.
struct interned
{
    std::vector< std::uint64_t > members; // of a set, as bits
};

struct label
{
    // The cost, and then a number for each range, of which less is better. For a value that is not
    // real it is only an image that keeps the order.
    boost::container::small_vector< double, 8 > values;
    boost::container::small_vector< std::int64_t, 2 > exact; // for each range that is not real

    // These three let the library screen out most pairs of labels.
    std::uint32_t hash = 0; // of the values that must be equal
    std::uint64_t subsets = 0, supersets = 0; // the sets, folded

    std::vector< number > path; // the vertices so far, if the query shows them
    number came_from = ~number(0);

    bool operator<(const label& b) const
    {
        return std::lexicographical_compare(
            values.begin(), values.end(), b.values.begin(), b.values.end());
    }
};

// May change the values after an arc. False forbids the step.
using rule = std::function< bool(number arc, const label& before, label& after) >;

// What a rule did that it had not declared.
struct lowered_value
{
    number arc;
    std::size_t position; // 0 for the cost
    double given, least;
};

class rule_model
{
public:
    const network& net;
    const query& q;
    std::vector< range > ranges; // with their tolerance added
    std::optional< label > first; // nothing if the source breaks a limit

    // The rule may be empty. `start` has the values of the ranges that have no column.
    rule_model(const network& of, const query& asked, rule given, label start, bool is_described);

    // The resource extension function.
    bool operator()(const network::graph& g, label& to, const label& from, network::edge e) const;

    bool has_rule() const noexcept { return static_cast< bool >(step_); }

    auto dominance() const
    {
        return spprc::componentwise(&label::values, spprc::equal(&label::hash),
            spprc::subset(&label::subsets), spprc::superset(&label::supersets),
            spprc::where([this](const label& a, const label& b) { return is_no_worse(a, b); }));
    }

    // The labels along a path, for as far as it is feasible.
    std::vector< label > replay(const std::vector< number >& arcs) const;

private:
    bool extend(label& to, const label& from, number arc) const;
    bool apply_rule(label& to, const label& from, number arc) const;
    bool arrive(label& l, number v) const;
    void summarise(label& l) const;
    bool is_no_worse(const label& a, const label& b) const;

    rule step_;
    bool is_described_;
    bool is_plain_; // every value is real, and less is better
};

// The network's weights describe the model in the first two: the rule only adds to them.
answer described_routes(const rule_model& model, const spprc::options& options);
answer described_walk(const rule_model& model, const spprc::options& options);
answer any_routes(const rule_model& model, const spprc::options& options);

// Samples `q.paths` labels. If it sees a dominance that does not survive an extension, the answer
// has the two paths.
answer check_order(const rule_model& model, const spprc::options& options);

} // namespace spprc_python

#endif
