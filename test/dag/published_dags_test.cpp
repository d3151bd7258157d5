// Copyright 2026 the boost_graph_spprc contributors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt)

#include <boost/graph/dag_spprc.hpp>

#include "../../libs/spprc/bench/stock_models.hpp"
#include "../support/data.hpp"

BOOST_AUTO_TEST_SUITE(published_dags_test)

using namespace test;

namespace
{

template < std::size_t K > int optimum(const spprc_io::network& net)
{
    const auto g = stock_models::make_graph(net);
    std::vector< stock_models::edge > path;
    stock_models::totals< K > best;
    boost::dag_spprc(g, get(boost::vertex_index, g), nullptr, *net.source, *net.target, path, best,
        {}, stock_models::add_weights< K >(net),
        boost::spprc::componentwise(&stock_models::totals< K >::used));
    return best.used[0];
}

} // namespace

BOOST_AUTO_TEST_CASE(the_acyclic_or_library_instances_reach_their_optima, *needs_data())
{
    int solved = 0;
    for (const auto& row : answers::read_table(data() + "/orlib/optima.tsv"))
        if (answers::is_acyclic_instance(row[0]))
        {
            const auto net = answers::or_library(data(), row[0]);
            BOOST_TEST(
                (net.columns == 2 ? optimum< 2 >(net) : optimum< 11 >(net)) == std::stoi(row[4]),
                row[0]);
            ++solved;
        }
    BOOST_TEST(solved == 12);
}

BOOST_AUTO_TEST_SUITE_END()
