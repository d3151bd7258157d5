// Copyright 2026 the boost_graph_spprc contributors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_SPPRC_DETAIL_DAG_BIDIRECTIONAL_CALL_HPP
#define BOOST_GRAPH_SPPRC_DETAIL_DAG_BIDIRECTIONAL_CALL_HPP

#include <boost/graph/spprc/detail/dag/bidirectional_labeling.hpp>

#include <cstddef>
#include <tuple>
#include <type_traits>
#include <utility>

namespace boost::spprc::detail
{

template < class T >
using backward_model_call = decltype(std::declval< const T& >().backward_initial());

// What follows the dominance: an allocator and a visitor or neither, then the backward container,
// extension, dominance and the join, or one object that has all four, then options or none.
struct bidirectional_call
{
    template < class Model, class Output, class... Rest >
    static result call(const Model& model, Output&& output, Rest&... rest)
    {
        constexpr std::size_t n = sizeof...(Rest);
        constexpr std::size_t given = n - (std::is_base_of_v< options, Rest > || ...);
        constexpr bool ready_made = (is_valid< backward_model_call, Rest > || ...);
        constexpr std::size_t backward_arguments = ready_made ? 1 : 4;
        constexpr bool well_formed = given == backward_arguments || given == backward_arguments + 2;
        static_assert(well_formed,
            "bidirectional_dag_spprc: after the arguments of r_c_shortest_paths come the backward "
            "container, "
            "extension and dominance and a join, or an additive_model, then optionally "
            "spprc::options");
        if constexpr (well_formed)
        {
            constexpr std::size_t first = given - backward_arguments;
            const std::tuple< Rest&... > args(rest...);
            const auto run = [&](const auto& initial, const auto& extend, const auto& dominance,
                                 const auto& join)
            {
                const bidirectional_labeling<
                    std::remove_cv_t< std::remove_reference_t< decltype(initial) > >,
                    std::remove_reference_t< decltype(extend) >,
                    std::remove_cv_t< std::remove_reference_t< decltype(dominance) > >,
                    std::remove_reference_t< decltype(join) > >
                    algorithm { initial, extend, dominance, join };
                return without_backward< first, given >(algorithm, model, output, args,
                    std::make_index_sequence< first + n - given >());
            };
            if constexpr (ready_made)
            {
                const auto& parts = std::get< first >(args);
                return run(parts.backward_initial(), parts.backward_extension(),
                    parts.backward_dominance(), parts.join());
            }
            else
                return run(std::get< first >(args), std::get< first + 1 >(args),
                    std::get< first + 2 >(args), std::get< first + 3 >(args));
        }
        else
            return {};
    }

    // The allocator and the visitor are taken by value, as r_c_shortest_paths takes them.
    template < std::size_t First, std::size_t Given, class Algorithm, class Model, class Output,
        class Args, std::size_t... I >
    static result without_backward(const Algorithm& algorithm, const Model& model, Output& output,
        [[maybe_unused]] const Args& args, std::index_sequence< I... >)
    {
        return [&](auto... copies) {
            return detail::stock_call(algorithm, model, output, copies...);
        }(std::get< (I < First ? I : Given) >(args)...);
    }
};

} // namespace boost::spprc::detail

#endif
