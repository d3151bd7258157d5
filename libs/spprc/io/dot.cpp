// Copyright 2026 the boost_graph_spprc contributors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt)

// The DOT language, as Graphviz's manual defines it.

#include "attributed_graph.hpp"
#include "dot_tokens.hpp"

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <deque>
#include <map>
#include <set>
#include <string>
#include <tuple>
#include <utility>
#include <vector>

namespace spprc_io
{
namespace
{

using attributes = attributed_graph::attributes;
using vertex_list = std::vector< std::uint32_t >;

constexpr std::string_view drawing_attributes
    = "arrowhead arrowsize arrowtail color colorscheme constraint decorate dir fillcolor fontcolor "
      "fontname fontsize head_lp headclip headport labelangle labeldistance labelfloat "
      "labelfontcolor labelfontname labelfontsize layer lhead lp ltail minlen nojustify penwidth "
      "pos samehead sametail showboxes style tail_lp tailclip tailport xlp";

class dot_reader
{
public:
    explicit dot_reader(const text& source) : source_(source), in_(source), scopes_(1)
    {
        graph_.cosmetic_keys = drawing_attributes;
        is_strict_ = in_.accept("strict");
        is_directed_ = in_.accept("digraph");
        if (!is_directed_ && !in_.accept("graph"))
            in_.expected("'graph' or 'digraph'");
        if (in_.is_name())
            in_.next();
        read_body(scopes_.front());
        while (in_.accept(";"))
            continue;
        if (in_.is("graph") || in_.is("digraph") || in_.is("strict"))
            in_.fail("the file must hold one graph, and a second starts here");
        if (in_.type != dot_tokens::kind::end)
            in_.expected("the end of the file");
    }

    network read(const column_choice& choice)
    {
        const std::size_t turned = follow_arrowheads();
        const std::size_t unweighted = supply_weights(choice);
        network net = graph_.read(source_, choice);
        if (turned != 0)
            net.warnings.push_back("edges whose 'dir' is back, both or none go as they are drawn: "
                + std::to_string(turned));
        if (unweighted != 0
            && std::count(net.column_names.begin(), net.column_names.end(), "weight") != 0)
            net.warnings.push_back("edges without a 'weight' have Graphviz's default of 1: "
                + std::to_string(unweighted));
        return net;
    }

private:
    // A graph or subgraph. One with a name may be opened again.
    struct scope
    {
        scope* parent = nullptr;
        std::size_t depth = 0;
        std::map< std::string, std::string > edge_defaults {};
        std::set< std::uint32_t > vertices {};
        std::map< std::string, scope* > named {};
    };

    using settings = std::vector< std::pair< std::string, std::string > >;

    std::string take_name(const char* what)
    {
        if (!in_.is_name())
            in_.expected(what);
        std::string name = std::move(in_.word);
        in_.next();
        return name;
    }

    void read_body(scope& here)
    {
        if (here.depth > 200)
            in_.fail("the file nests more than 200 deep");
        if (!in_.accept("{"))
            in_.expected("'{'");
        while (!in_.accept("}"))
            if (!in_.accept(";") && !in_.accept(","))
                read_statement(here);
    }

    settings read_settings()
    {
        settings list;
        while (in_.accept("["))
            while (!in_.accept("]"))
            {
                std::string name = take_name("an attribute or ']'");
                list.emplace_back(
                    std::move(name), in_.accept("=") ? take_name("the attribute's value") : "true");
                while (in_.accept(",") || in_.accept(";"))
                    continue;
            }
        return list;
    }

    void read_statement(scope& here)
    {
        if (const bool is_for_edges = in_.accept("edge");
            is_for_edges || in_.accept("node") || in_.accept("graph"))
        {
            for (auto& [name, value] : read_settings())
                if (is_for_edges)
                    here.edge_defaults[name] = std::move(value);
            return;
        }
        std::vector< vertex_list > chain { read_end(here) };
        std::vector< std::size_t > lines;
        while (in_.is("->") || in_.is("--"))
        {
            if (in_.is("->") != is_directed_)
                in_.fail(is_directed_ ? "a digraph's edges are written ->"
                                      : "a graph's edges are written --");
            lines.push_back(in_.line);
            in_.next();
            chain.push_back(read_end(here));
        }
        const settings own = read_settings();
        for (const auto& [name, value] : own)
            if (lines.empty() && chain[0].size() == 1 && is_among(name, "name label"))
                graph_.aliases.emplace_back(value, chain[0][0]);
        for (std::size_t i = 0; i < lines.size(); ++i)
            for (const std::uint32_t tail : chain[i])
                for (const std::uint32_t head : chain[i + 1])
                    add_edge(here, tail, head, lines[i], own);
    }

    // A subgraph, or a list of nodes. It is empty for an attribute of the graph.
    vertex_list read_end(scope& here)
    {
        if (in_.accept("subgraph") || in_.is("{"))
        {
            scope* unnamed = nullptr;
            const bool has_name = in_.is_name();
            scope*& inner = has_name ? here.named[take_name("")] : unnamed;
            if (inner == nullptr)
                inner = &scopes_.emplace_back(scope { &here, here.depth + 1 });
            if (in_.is("{") || !has_name)
                read_body(*inner);
            return { inner->vertices.begin(), inner->vertices.end() };
        }
        vertex_list list;
        do
        {
            if (in_.type == dot_tokens::kind::run_on)
                in_.fail(quoted(in_.word) + " starts like a number, so it needs quotation marks");
            const std::string name = take_name("a node or '}'");
            if (in_.accept("="))
                return take_name("the attribute's value"), list;
            while (in_.accept(":"))
                take_name("a port");
            list.push_back(graph_.vertices.number(name));
            for (scope* s = &here; s->parent != nullptr; s = s->parent)
                s->vertices.insert(list.back());
        } while (in_.accept(",") && in_.is_name());
        return list;
    }

    // A later statement is about the same edge if the graph is strict, or both give the same key.
    void add_edge(const scope& here, std::uint32_t tail, std::uint32_t head, std::size_t line,
        const settings& own)
    {
        const auto key = std::find_if(
            own.begin(), own.end(), [](const auto& setting) { return setting.first == "key"; });
        std::size_t index = graph_.edges.size();
        if (is_strict_ || key != own.end())
        {
            const bool swaps = !is_directed_ && head < tail;
            index = known_
                        .try_emplace({ swaps ? head : tail, swaps ? tail : head,
                                         is_strict_ ? std::string() : key->second },
                            index)
                        .first->second;
        }
        if (index == graph_.edges.size())
        {
            graph_.edges.push_back(
                { tail, head, line, is_directed_ ? direction::forward : direction::both });
            inherit(here, graph_.edges.back().values);
            values_ += graph_.edges.back().values.size();
        }
        for (const auto& [name, value] : own)
            graph_.edges[index].values.emplace_back(graph_.keys.number(name), value);
        values_ += 1 + own.size();
        if (values_ > 16 * source_.content.size() + (1U << 22U))
            source_.fail(line, "the subgraphs stand for too many edges");
    }

    void inherit(const scope& here, attributes& values)
    {
        if (here.parent != nullptr)
            inherit(*here.parent, values);
        for (const auto& [name, value] : here.edge_defaults)
            values.emplace_back(graph_.keys.number(name), value);
    }

    bool has_key(const char* name) const
    {
        return std::count(graph_.keys.names.begin(), graph_.keys.names.end(), name) != 0;
    }

    // Returns how many edges of a digraph do not point forward alone.
    std::size_t follow_arrowheads()
    {
        if (!is_directed_ || !has_key("dir"))
            return 0;
        std::size_t turned = 0;
        for (auto& e : graph_.edges)
            if (const std::string* way
                = attributed_graph::find(e.values, graph_.keys.number("dir"));
                way != nullptr && is_among(*way, "back both none"))
            {
                e.way = *way == "back" ? direction::backward : direction::both;
                ++turned;
            }
        return turned;
    }

    // Where no edge has a weight, any other number may be the cost that was meant.
    bool has_other_numbers() const
    {
        for (const auto& e : graph_.edges)
            for (const auto& [key, value] : e.values)
                if (value.find_first_of("0123456789") != std::string::npos
                    && !is_among(graph_.keys.names[key], "key id pos lp color fontcolor fillcolor"))
                    return true;
        return false;
    }

    // Returns how many edges get the default.
    std::size_t supply_weights(const column_choice& choice)
    {
        if (!has_key("weight") && (choice.cost ? choice.cost != "weight" : has_other_numbers()))
            return 0;
        const std::uint32_t key = graph_.keys.number("weight");
        std::size_t unweighted = 0;
        for (auto& e : graph_.edges)
            if (const std::string* weight = attributed_graph::find(e.values, key);
                weight == nullptr || weight->empty())
            {
                e.values.emplace_back(key, "1");
                ++unweighted;
            }
        return unweighted;
    }

    const text& source_;
    dot_tokens in_;
    bool is_strict_ = false, is_directed_ = false;
    std::deque< scope > scopes_;
    std::map< std::tuple< std::uint32_t, std::uint32_t, std::string >, std::size_t > known_;
    std::size_t values_ = 0;
    attributed_graph graph_;
};

} // namespace

network read_dot(const text& source, const column_choice& choice)
{
    return dot_reader(source).read(choice);
}

} // namespace spprc_io
