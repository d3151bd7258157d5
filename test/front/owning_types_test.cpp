// Copyright 2026 the boost_graph_spprc contributors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt)

// componentwise on ranges, sets, tolerances and conditions, in every algorithm and on every vector
// path, against stock with the same dominance written by hand.

#include "../support/instruction_sets.hpp"
#include "../support/random_instance.hpp"
#include <boost/container/small_vector.hpp>
#include <boost/dynamic_bitset.hpp>
#include <boost/graph/dag_spprc.hpp>
#include <boost/graph/elementary_spprc.hpp>
#include <boost/graph/fast_r_c_shortest_paths.hpp>
#include <boost/graph/pulse_search.hpp>
#include <boost/graph/spprc/componentwise.hpp>
#include <boost/test/unit_test.hpp>

#include <algorithm>
#include <array>
#include <bitset>
#include <cstddef>
#include <cstdint>
#include <functional>
#include <iterator>
#include <limits>
#include <set>
#include <string>
#include <unordered_set>
#include <utility>
#include <valarray>
#include <vector>

BOOST_AUTO_TEST_SUITE(owning_types_test)

using namespace test;
namespace spprc = boost::spprc;
using spprc::componentwise;

namespace
{

// The same numbers and the same set, in each type.
struct parcel
{
    int number = -1;
    double cost = 0;
    std::vector< double > reals;
    boost::container::small_vector< std::int64_t, 2 > wholes;
    std::valarray< float > singles;
    std::set< int > tree;
    std::unordered_set< int > hashed;
    std::set< std::string > names;
    std::vector< int > sorted;
    std::vector< bool > flags;
    boost::dynamic_bitset<> bits;
    std::bitset< 200 > fixed_bits;
    unsigned word = 0;

    friend bool operator<(const parcel& a, const parcel& b) { return a.cost < b.cost; }
};

using ref = const parcel&;

std::vector< parcel > random_parcels(std::uint32_t seed)
{
    dice roll(seed);
    const std::size_t length = std::array< std::size_t, 5 > { 0, 1, 3, 16, 37 }[seed % 5];
    std::vector< parcel > parcels(1 + roll.below(150));
    for (parcel& p : parcels)
    {
        p.number = static_cast< int >(&p - parcels.data());
        p.cost = roll(-20, 20) / 10.0;
        p.singles.resize(length);
        for (std::size_t i = 0, base = roll.below(12); i < length; ++i)
        {
            const auto x = static_cast< int >(base) + (roll.below(length) < 3 ? roll(0, 6) : 0);
            p.reals.push_back(
                roll.one_in(400) ? std::numeric_limits< double >::infinity() : x / 10.0);
            p.wholes.push_back(std::numeric_limits< std::int64_t >::max() - x);
            p.singles[i] = static_cast< float >(x) / 10;
        }
        p.flags.resize(200);
        p.bits.resize(200);
        for (int k = roll(0, 3); k != 0; --k)
            p.tree.insert(64 * roll(0, 3) + roll(0, 1));
        for (const int member : p.tree)
        {
            const auto i = static_cast< std::size_t >(member);
            p.hashed.insert(member);
            p.names.insert(std::to_string(member));
            p.sorted.push_back(member);
            p.flags[i] = true;
            p.bits.set(i);
            p.fixed_bits.set(i);
            p.word |= 1U << (i / 64 * 2 + i % 2 + 24);
        }
    }
    return parcels;
}

// Each parcel is an edge to a middle vertex, from which one more leads to the target.
struct funnel
{
    std::vector< parcel > parcels;
    graph g = graph(3);

    explicit funnel(std::vector< parcel > p) : parcels(std::move(p))
    {
        for (std::size_t i = 0; i <= parcels.size(); ++i)
            add_edge(i / parcels.size(), 1 + i / parcels.size(), i, g);
    }

    template < class Algorithm > std::vector< int > survivors(Algorithm algorithm) const
    {
        const auto extend = [this](const graph&, parcel& to, ref, edge e)
        {
            if (g[e] < parcels.size())
                to = parcels[g[e]];
            return true;
        };
        paths found;
        std::vector< parcel > front;
        algorithm(g, get(boost::vertex_index, g), nullptr, 0U, 2U, found, front, parcel(), extend);
        std::vector< int > numbers(front.size());
        std::transform(front.begin(), front.end(), numbers.begin(), [](ref p) { return p.number; });
        return numbers;
    }
};

enum class algorithms
{
    only_renamed,
    and_swept,
    all
};

using plain_dominance = std::function< bool(ref, ref) >;

template < algorithms Which, class Dominance >
void agrees_with(const Dominance& declared, const plain_dominance& plain)
{
    for (std::uint32_t seed = 0; seed < seeds(60); ++seed)
    {
        const funnel problem(random_parcels(seed));
        for (ref a : problem.parcels)
            for (std::size_t b = 0; b < problem.parcels.size(); b += 7)
                if (declared(a, problem.parcels[b]) != plain(a, problem.parcels[b]))
                    BOOST_FAIL("the comparison differs, seed " << seed);
        const auto expected
            = problem.survivors([&](auto&&... args) { boost::r_c_shortest_paths(args..., plain); });
        const auto is_same_set = [&](const std::vector< int >& found) {
            return std::is_permutation(
                found.begin(), found.end(), expected.begin(), expected.end());
        };
        for (const auto isa : instruction_sets())
        {
            spprc::options options;
            options.widest_instruction_set = isa;
            BOOST_TEST_INFO_SCOPE("seed " << seed << ", path " << int(isa));
            BOOST_TEST_REQUIRE((problem.survivors([&](auto&&... args)
                                    { boost::fast_r_c_shortest_paths(args..., declared, options); })
                == expected));
            if constexpr (Which != algorithms::only_renamed)
                BOOST_TEST_REQUIRE(is_same_set(problem.survivors(
                    [&](auto&&... args) { boost::dag_spprc(args..., declared, options); })));
            if constexpr (Which == algorithms::all)
            {
                BOOST_TEST_REQUIRE(is_same_set(problem.survivors(
                    [&](auto&&... args) { boost::pulse_search(args..., declared, options); })));
                BOOST_TEST_REQUIRE(is_same_set(problem.survivors(
                    [&](auto&&... args) { boost::elementary_spprc(args..., declared, options); })));
            }
        }
    }
}

template < class Range, class Compare >
bool all_pairs(const Range& a, const Range& b, Compare compare)
{
    return std::equal(std::begin(a), std::end(a), std::begin(b), compare);
}

bool has_subset(ref a, ref b)
{
    return (a.fixed_bits & ~b.fixed_bits).none();
}

auto says(const char* words)
{
    return [=](const spprc::input_error& e)
    { return std::string(e.what()).find(words) != std::string::npos; };
}

} // namespace

BOOST_AUTO_TEST_CASE(a_vector_and_a_set)
{
    agrees_with< algorithms::all >(
        componentwise(&parcel::cost, &parcel::reals, spprc::subset(&parcel::hashed)),
        [](ref a, ref b)
        {
            return a.cost <= b.cost && all_pairs(a.reals, b.reals, std::less_equal<>())
                && has_subset(a, b);
        });
}

BOOST_AUTO_TEST_CASE(other_ranges)
{
    agrees_with< algorithms::and_swept >(
        componentwise(spprc::more(&parcel::wholes), &parcel::singles, spprc::equal(&parcel::names)),
        [](ref a, ref b)
        {
            return all_pairs(a.wholes, b.wholes, std::greater_equal<>())
                && all_pairs(a.singles, b.singles, std::less_equal<>()) && a.tree == b.tree;
        });
}

// Each by itself says the same as all together, so one that said too little would go unseen.
BOOST_AUTO_TEST_CASE(each_kind_of_set_compares_as_a_set)
{
    const auto parcels = random_parcels(3);
    const auto check = [&](auto set)
    {
        for (ref a : parcels)
            for (ref b : parcels)
                if (componentwise(spprc::subset(set))(a, b) != has_subset(a, b)
                    || componentwise(spprc::superset(set))(b, a) != has_subset(a, b))
                    return false;
        return true;
    };
    BOOST_TEST((check(&parcel::tree) && check(&parcel::hashed) && check(&parcel::names)
        && check(&parcel::sorted)));
    BOOST_TEST((check(&parcel::flags) && check(&parcel::bits) && check(&parcel::fixed_bits)
        && check(&parcel::word)));
}

BOOST_AUTO_TEST_CASE(no_signature_hides_a_subset_or_a_superset)
{
    const auto all_sets = [](auto wrap)
    {
        return componentwise(wrap(&parcel::tree), wrap(&parcel::hashed), wrap(&parcel::names),
            wrap(&parcel::sorted), wrap(&parcel::flags), wrap(&parcel::bits),
            wrap(&parcel::fixed_bits), wrap(&parcel::word));
    };
    agrees_with< algorithms::only_renamed >(
        all_sets([](auto set) { return spprc::subset(set); }), has_subset);
    agrees_with< algorithms::only_renamed >(all_sets([](auto set) { return spprc::superset(set); }),
        [](ref a, ref b) { return has_subset(b, a); });
    agrees_with< algorithms::only_renamed >(
        componentwise(
            &parcel::cost, spprc::superset(&parcel::fixed_bits), spprc::superset(&parcel::word)),
        [](ref a, ref b) { return a.cost <= b.cost && has_subset(b, a); });
}

BOOST_AUTO_TEST_CASE(tolerances_and_conditions_keep_stocks_output_though_they_are_not_transitive)
{
    const auto odd = [](ref a, ref b) { return (a.number + 2 * b.number) % 5 != 0; };
    agrees_with< algorithms::only_renamed >(
        componentwise(spprc::within(0.2, &parcel::cost), spprc::within(0.1, &parcel::reals),
            spprc::more(spprc::within(2, &parcel::wholes)),
            spprc::within(0.7F, spprc::equal(&parcel::singles)), spprc::where(odd)),
        [&](ref a, ref b)
        {
            return a.cost <= b.cost + 0.2
                && all_pairs(a.reals, b.reals, [](double x, double y) { return x <= y + 0.1; })
                && all_pairs(
                    a.wholes, b.wholes, [](std::int64_t x, std::int64_t y) { return x >= y - 2; })
                && all_pairs(a.singles, b.singles,
                    [](float x, float y) { return x <= y + 0.7F && y <= x + 0.7F; })
                && odd(a, b);
        });
}

BOOST_AUTO_TEST_CASE(unequal_lengths_unsorted_sets_and_nans_are_named)
{
    const auto dominance
        = componentwise(&parcel::cost, &parcel::reals, spprc::subset(&parcel::hashed));
    const auto all_say = [&](const std::vector< parcel >& parcels, const char* words)
    {
        const funnel problem(parcels);
        const spprc::options options;
        BOOST_CHECK_EXCEPTION(problem.survivors([&](auto&&... args)
                                  { boost::fast_r_c_shortest_paths(args..., dominance, options); }),
            spprc::input_error, says(words));
        BOOST_CHECK_EXCEPTION(problem.survivors([&](auto&&... args)
                                  { boost::dag_spprc(args..., dominance, options); }),
            spprc::input_error, says(words));
    };
    std::vector< parcel > two(2);
    two[0].reals = { 1, 2 };
    two[1].reals = { 3 };
    all_say(two, "projection 2 of componentwise(...) gave ranges of different lengths, 2 and 1");
    BOOST_CHECK_EXCEPTION(dominance(two[0], two[1]), spprc::input_error, says("different lengths"));
    two[1].reals = { 3, std::nan("") };
    all_say(two, "projection 2 of componentwise(...) gave NaN");
    two[1].sorted = { 2, 1 };
    BOOST_CHECK_EXCEPTION(funnel(two).survivors(
                              [&](auto&&... args) {
                                  boost::fast_r_c_shortest_paths(
                                      args..., componentwise(spprc::subset(&parcel::sorted)));
                              }),
        spprc::input_error, says("not sorted"));
    BOOST_CHECK_THROW(spprc::within(-1, &parcel::cost), spprc::input_error);
}

BOOST_AUTO_TEST_SUITE_END()
