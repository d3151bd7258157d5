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

/// How much a search with a goal and a description is to prove. Give it to `options.with(...)`, or
/// in `elementary_settings`. Anything but `optimum` shows in the result's `guarantee`.
enum class effort
{
    optimum,
    /// Stop as soon as some path is below the goal's threshold. An empty answer is still a proof.
    /// This is what a column generator needs in every round.
    any_improvement,
    /// A beam search, and no proof.
    heuristic,
    /// For elementary paths: the best ng-routes (Baldacci, Mingozzi and Roberti, 2011), which may
    /// repeat a vertex once they have left its neighbourhood.
    ng_routes
};

template < class... Parts > struct options_with;

namespace detail
{

// The kind of each part names it, for `result::unused`.
template < class Part, class = void >
inline constexpr const char* name_of_part = std::is_same_v< Part, effort > ? "effort" : "part";
template < class Part >
inline constexpr const char*
    name_of_part< Part, std::void_t< decltype(Part::part_name) > > = Part::part_name;

template < class... Parts > void name_parts([[maybe_unused]] name_list& names) noexcept
{
    (names.add(name_of_part< Parts >), ...);
}

// Parts live in the type that `with` returns, so plain options that are made from it have lost
// them. This stays behind, and lets a call say so.
struct part_record
{
    name_list lost {}; // before the last call of `with`
    void (*name_latest)(name_list&) noexcept = name_parts<>;

    name_list all() const noexcept
    {
        name_list names = lost;
        name_latest(names);
        return names;
    }
};

} // namespace detail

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

    /// Private to the library.
    detail::part_record parts_given {};

    /// These options plus parts whose types shape the search, such as a skyline policy.
    template < class... Parts > [[nodiscard]] options_with< Parts... > with(Parts... parts) const
    {
        options base = *this;
        base.parts_given = { parts_given.all(), detail::name_parts< Parts... > };
        return { std::move(base), std::tuple< Parts... >(std::move(parts)...) };
    }

    /// Takes the limits alone. A call lists the parts that were lost in `result::unused`.
    template < class... Parts >
    [[deprecated("this assignment drops the parts: keep the result of with(...) in an auto "
                 "variable")]] options&
    operator=(const options_with< Parts... >& other)
    {
        return *this = static_cast< const options& >(other);
    }
};

/// What `options::with` returns. The parts are held by value.
template < class... Parts > struct options_with : options
{
    std::tuple< Parts... > parts;

    template < class... More >
    [[nodiscard]] options_with< Parts..., More... > with(More... more) const
    {
        options base = *this;
        base.parts_given.name_latest = detail::name_parts< Parts..., More... >;
        return { std::move(base),
            std::tuple_cat(parts, std::tuple< More... >(std::move(more)...)) };
    }
};

} // namespace boost::spprc

#endif
