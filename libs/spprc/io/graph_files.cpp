// Copyright 2026 the boost_graph_spprc contributors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt)

// GraphML and DOT, through Boost.Graph's readers. Their edges' attributes become the columns of a
// table.

#include "network.hpp"

#include <algorithm>
#include <cstddef>
#include <functional>
#include <map>
#include <set>
#include <sstream>
#include <string>
#include <type_traits>
#include <utility>
#include <vector>

#ifdef SPPRC_HAS_GRAPH_READERS
#include <boost/graph/adjacency_list.hpp>
#include <boost/graph/graphml.hpp>
#include <boost/graph/graphviz.hpp>
#include <boost/property_tree/xml_parser.hpp>
#endif

namespace spprc_io
{

#ifdef SPPRC_HAS_GRAPH_READERS

namespace
{

struct attributed_graph
{
    struct edge
    {
        std::size_t tail, head;
        std::map< std::string, std::string > attributes;
    };

    std::vector< std::string > names;
    std::vector< edge > edges;
    bool is_directed = true;

    network read(const text& source, column_choice choice) const
    {
        const auto cell = [](const std::string& value)
        {
            std::string out = "\"";
            for (const char c : value)
                out.append(c == '"' ? 2 : 1, c);
            return out + '"';
        };
        std::set< std::string > keys;
        for (const edge& e : edges)
            for (const auto& attribute : e.attributes)
                keys.insert(attribute.first);
        if (keys.empty())
            source.fail(1, "the graph has no edges with attributes, so there is no cost");
        if (keys.size() * edges.size() > 64 * source.content.size())
            source.fail(1, "the edges have too many different attributes");
        std::string table = "sep=,\ntail,head";
        for (const std::string& key : keys)
            table += ',' + cell(is_among(lower_case(key), "tail head") ? "edge " + key : key);
        for (const edge& e : edges)
        {
            table += '\n' + cell(names.at(e.tail)) + ',' + cell(names.at(e.head));
            for (const std::string& key : keys)
                table += ',' + (e.attributes.count(key) == 0 ? "" : cell(e.attributes.at(key)));
        }
        choice.is_unordered = true;
        choice.is_two_way = choice.is_two_way || !is_directed;
        return read_edge_list({ source.name, std::move(table), false }, choice);
    }
};

// Boost's parsers recurse, so a file that nests without end would overflow the stack.
void require_shallow(const text& source, bool is_xml)
{
    const std::string& s = source.content;
    long depth = 0;
    long deepest = 0;
    for (std::size_t i = 0; i < s.size(); ++i)
    {
        if (is_xml)
            depth += s[i] == '<'                 ? (s[i + 1] == '/'               ? -1
                                             : s[i + 1] == '?' || s[i + 1] == '!' ? 0
                                                                                  : 1)
                : s[i] == '/' && s[i + 1] == '>' ? -1
                                                 : 0;
        else
            depth += s[i] == '{' ? 1 : s[i] == '}' ? -1 : 0;
        deepest = std::max(deepest, depth = std::max(depth, 0L));
    }
    if (deepest > 200)
        source.fail(1, "the file nests more than 200 deep");
}

class graphml_sink : public boost::mutate_graph
{
public:
    explicit graphml_sink(attributed_graph& graph) : graph_(graph) { }

    bool is_directed() const override { return graph_.is_directed; }
    boost::any do_add_vertex() override { return vertices_++; }

    std::pair< boost::any, bool > do_add_edge(boost::any tail, boost::any head) override
    {
        graph_.edges.push_back(
            { boost::any_cast< std::size_t >(tail), boost::any_cast< std::size_t >(head), {} });
        return { graph_.edges.size() - 1, true };
    }

    void set_graph_property(const std::string&, const std::string&, const std::string&) override { }
    void set_vertex_property(
        const std::string&, boost::any, const std::string&, const std::string&) override
    {
    }

    void set_edge_property(const std::string& name, boost::any edge, const std::string& value,
        const std::string&) override
    {
        graph_.edges[boost::any_cast< std::size_t >(edge)].attributes[name] = value;
    }

private:
    attributed_graph& graph_;
    std::size_t vertices_ = 0;
};

// The reader does not pass on the vertices' ids. It numbers the nodes first, and then the ends of
// edges that are none.
void name_vertices(const text& source, attributed_graph& graph)
{
    boost::property_tree::ptree tree;
    std::istringstream in(source.content);
    read_xml(in, tree);
    const auto& root = tree.get_child("graphml");
    if (root.count("graph") != 1)
        source.fail(1, "the file must hold one graph");
    const auto& body = root.get_child("graph");
    graph.is_directed = body.get("<xmlattr>.edgedefault", "directed") == "directed";
    std::set< std::string > known;
    const auto add = [&](const boost::property_tree::ptree& element, const char* path)
    {
        if (const auto id = element.get< std::string >(path); known.insert(id).second)
            graph.names.push_back(id);
    };
    for (const auto& [tag, element] : body)
    {
        if (tag == "hyperedge" || element.count("graph") != 0)
            source.fail(1, "nested graphs and hyperedges cannot be read");
        if (tag == "node")
            add(element, "<xmlattr>.id");
    }
    for (const auto& [tag, element] : body)
        if (tag == "edge")
        {
            add(element, "<xmlattr>.source");
            add(element, "<xmlattr>.target");
        }
}

// Hears of every attribute that the DOT reader finds.
class dot_sink : public boost::dynamic_property_map
{
public:
    using listener = std::function< void(const boost::any&, const std::string&) >;

    dot_sink(const std::type_info& key_type, listener hear) : key_(key_type), hear_(std::move(hear))
    {
    }

    boost::any get(const boost::any&) override { return {}; }
    std::string get_string(const boost::any&) override { return {}; }
    void put(const boost::any& key, const boost::any& value) override
    {
        hear_(key, boost::any_cast< std::string >(value));
    }
    const std::type_info& key() const override { return key_; }
    const std::type_info& value() const override { return typeid(std::string); }

private:
    const std::type_info& key_;
    listener hear_;
};

template < class Direction > attributed_graph read_dot_as(const text& source)
{
    using graph = boost::adjacency_list< boost::vecS, boost::vecS, Direction, std::string,
        std::map< std::string, std::string > >;
    graph g;
    boost::dynamic_properties properties(
        [&](const std::string& name, const boost::any& first_key, const boost::any&)
        {
            return boost::shared_ptr< boost::dynamic_property_map >(new dot_sink(first_key.type(),
                [&g, name](const boost::any& key, const std::string& value)
                {
                    if (const auto* e = boost::any_cast< typename graph::edge_descriptor >(&key))
                        g[*e][name] = value;
                    else if (const auto* v
                             = boost::any_cast< typename graph::vertex_descriptor >(&key);
                             v != nullptr && name == " id")
                        g[*v] = value;
                }));
        });
    boost::read_graphviz(source.content, g, properties, " id");
    attributed_graph out;
    out.is_directed = std::is_same_v< Direction, boost::directedS >;
    for (std::size_t v = 0; v < num_vertices(g); ++v)
        out.names.push_back(g[v]);
    for (const auto e : boost::make_iterator_range(edges(g)))
    {
        // Graphviz draws these the other way round, or both ways.
        if (const auto way = g[e].find("dir");
            out.is_directed && way != g[e].end() && way->second != "forward")
            source.fail(1,
                "an edge has dir=" + escaped(way->second)
                    + "; write each direction as an edge of its own");
        out.edges.push_back({ boost::source(e, g), boost::target(e, g), g[e] });
    }
    return out;
}

template < class Parse >
network read_graph(const text& source, const column_choice& choice, Parse parse)
{
    attributed_graph graph;
    try
    {
        graph = parse();
    }
    catch (const format_error&)
    {
        throw;
    }
    catch (const std::bad_alloc&)
    {
        throw;
    }
    catch (const boost::property_tree::xml_parser_error& error)
    {
        source.fail(std::max< std::size_t >(error.line(), 1), error.message());
    }
    catch (const std::exception& error)
    {
        source.fail(1, escaped(std::string(error.what()).substr(0, 200)));
    }
    return graph.read(source, choice);
}

} // namespace

network read_graphml(const text& source, column_choice choice)
{
    require_shallow(source, true);
    return read_graph(source, choice,
        [&]
        {
            attributed_graph graph;
            name_vertices(source, graph);
            graphml_sink sink(graph);
            std::istringstream in(source.content);
            boost::read_graphml(in, static_cast< boost::mutate_graph& >(sink), 0);
            return graph;
        });
}

network read_dot(const text& source, column_choice choice)
{
    require_shallow(source, false);
    return read_graph(source, choice,
        [&]
        {
            try
            {
                return read_dot_as< boost::directedS >(source);
            }
            catch (const boost::undirected_graph_error&)
            {
                return read_dot_as< boost::undirectedS >(source);
            }
            catch (const boost::directed_graph_error&)
            {
                return read_dot_as< boost::undirectedS >(source);
            }
        });
}

#else

network read_graphml(const text& source, column_choice)
{
    source.fail(1, "this build lacks the compiled part of Boost.Graph, which reads this format");
}

network read_dot(const text& source, column_choice choice)
{
    return read_graphml(source, std::move(choice));
}

#endif

} // namespace spprc_io
