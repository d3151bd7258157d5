// Copyright 2026 the boost_graph_spprc contributors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_SPPRC_OPTIONS_HPP
#define BOOST_GRAPH_SPPRC_OPTIONS_HPP

#include <boost/graph/spprc/result.hpp>

#include <atomic>
#include <chrono>
#include <cstddef>
#include <cstdint>
#include <functional>
#include <limits>
#include <tuple>
#include <utility>

namespace boost::spprc
{

/// The vector code paths, narrowest first. All give the same results.
enum class instruction_set
{
    portable,
    avx2,
    avx512
};

template < class... Parts > struct options_with;

/// The last argument of every algorithm. By default: one thread, no limits.
struct options
{
    /// Wall-clock time from the start of the call.
    std::chrono::duration< double > time_limit { std::numeric_limits< double >::infinity() };
    /// The search stops once `result::labels_created` exceeds this.
    std::uint64_t label_limit = (std::numeric_limits< std::uint64_t >::max)();
    /// Bytes, counted as in `result::peak_memory`.
    std::size_t memory_limit = (std::numeric_limits< std::size_t >::max)();
    /// The search stops when this becomes true. Any thread or a signal handler may set it.
    const std::atomic< bool >* cancel = nullptr;
    /// Called about ten times a second with the counts so far, by one thread at a time.
    std::function< void(const result&) > progress;
    /// The most threads to use; 0 means one per core. Above 1, callbacks run concurrently.
    unsigned threads = 1;
    /// The widest vector code to use. A processor that lacks it gets the widest that it has.
    instruction_set widest_instruction_set = instruction_set::avx512;

    /// A distinct goal that has more paths than this stops, and returns this many.
    std::size_t path_limit = (std::numeric_limits< std::size_t >::max)();

    /// These options plus parts whose types shape the search, such as a skyline policy.
    template < class... Parts > [[nodiscard]] options_with< Parts... > with(Parts... parts) const
    {
        return { *this, std::tuple< Parts... >(std::move(parts)...) };
    }
};

/// What `options::with` returns. The parts are held by value.
template < class... Parts > struct options_with : options
{
    std::tuple< Parts... > parts;

    template < class... More >
    [[nodiscard]] options_with< Parts..., More... > with(More... more) const
    {
        return { static_cast< const options& >(*this),
            std::tuple_cat(parts, std::tuple< More... >(std::move(more)...)) };
    }
};

} // namespace boost::spprc

#endif
