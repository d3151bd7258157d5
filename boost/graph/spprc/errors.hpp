// Copyright 2026 the boost_graph_spprc contributors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_SPPRC_ERRORS_HPP
#define BOOST_GRAPH_SPPRC_ERRORS_HPP

#include <boost/config.hpp> // the next header needs it and does not include it
#include <boost/graph/exception.hpp>
#include <boost/graph/spprc/detail/core/id.hpp>
#include <boost/throw_exception.hpp>

#include <cstddef>
#include <memory>
#include <stdexcept>
#include <string>

namespace boost::spprc
{

/// An argument, weight or resource that no search can work with. The message names it.
struct input_error : std::invalid_argument
{
    using std::invalid_argument::invalid_argument;
};

/// A DAG algorithm met a cycle between its source and its target.
class cycle_error : public not_a_dag
{
public:
    explicit cycle_error(std::size_t index)
        : vertex_index(index),
          message_(std::make_shared< std::string >("the vertex with index " + std::to_string(index)
              + " is on a cycle between the source and the target; use "
                "boost::fast_r_c_shortest_paths, which accepts any graph"))
    {
    }

    [[nodiscard]] const char* what() const noexcept override { return message_->c_str(); }

    std::size_t vertex_index;

private:
    std::shared_ptr< const std::string > message_; // so that copying the exception cannot throw
};

/// A cycle of negative cost lies between the source and the target, so no cheapest walk exists.
struct negative_cycle_error : input_error
{
    explicit negative_cycle_error(std::size_t index)
        : input_error("the vertex with index " + std::to_string(index)
            + " is on a cycle of negative cost; use "
              "spprc::elementary_shortest_paths, which visits no vertex twice"),
          vertex_index(index)
    {
    }

    std::size_t vertex_index;
};

/// A cycle between the source and the target lowers a resource, so a walk could use as little of it
/// as it liked.
struct resource_cycle_error : input_error
{
    resource_cycle_error(std::size_t index, std::size_t number)
        : input_error("the vertex with index " + std::to_string(index)
            + " is on a cycle that lowers resource " + std::to_string(number)),
          vertex_index(index), resource(number)
    {
    }

    std::size_t vertex_index;

    /// Counted from 1.
    std::size_t resource;
};

namespace detail
{

[[noreturn]] BOOST_NOINLINE inline void reject(const std::string& cause)
{
    BOOST_THROW_EXCEPTION(input_error(cause));
}

} // namespace detail

} // namespace boost::spprc

#endif
