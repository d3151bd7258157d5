// Copyright 2026 the boost_graph_spprc contributors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or https://www.boost.org/LICENSE_1_0.txt)

// GraphML 1.0 (Brandes, Eiglsperger and Lerner), through Expat. The nodes and edges of nested
// graphs belong to the whole.

#include "attributed_graph.hpp"

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <exception>
#include <map>
#include <memory>
#include <new>
#include <optional>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#ifdef SPPRC_HAS_EXPAT
#include <expat.h>
#endif

namespace spprc_io
{

#ifdef SPPRC_HAS_EXPAT

namespace
{

class graphml_reader
{
public:
    // The text is UTF-8 by now, whatever it declares.
    explicit graphml_reader(const text& source)
        : source_(source), parser_(XML_ParserCreate("UTF-8"), XML_ParserFree)
    {
        if (!parser_)
            throw std::bad_alloc();
        XML_SetUserData(parser_.get(), this);
        XML_SetElementHandler(
            parser_.get(),
            [](void* self, const char* tag, const char** attributes)
            { guarded(self, [&](graphml_reader& r) { r.open(tag, attributes); }); },
            [](void* self, const char*) { guarded(self, [](graphml_reader& r) { r.close(); }); });
        XML_SetCharacterDataHandler(parser_.get(),
            [](void* self, const char* part, int size) {
                guarded(self, [&](graphml_reader& r) { r.take({ part, std::size_t(size) }); });
            });
    }

    attributed_graph read()
    {
        std::string_view rest = source_.content;
        const std::string_view blank = rest.substr(0, rest.find_first_not_of(" \t\n"));
        lines_before_ = static_cast< std::size_t >(std::count(blank.begin(), blank.end(), '\n'));
        for (rest.remove_prefix(blank.size()); !rest.empty();)
        {
            const std::string_view piece = rest.substr(0, 1U << 24U);
            rest.remove_prefix(piece.size());
            const XML_Status status = XML_Parse(parser_.get(), piece.data(),
                static_cast< int >(piece.size()), static_cast< int >(rest.empty()));
            if (error_)
                std::rethrow_exception(error_);
            if (status != XML_STATUS_OK)
                fail(std::string("the XML is faulty: ")
                    + XML_ErrorString(XML_GetErrorCode(parser_.get())));
        }
        if (!has_graph_)
            source_.fail(1, "the file must hold one graph");
        return std::move(graph_);
    }

private:
    enum class element : unsigned char
    {
        other,
        graph,
        key,
        node,
        edge,
        value, // of a node or an edge, or a default
        skipped // with all that is inside it
    };

    // No exception may pass through Expat.
    template < class Action > static void guarded(void* self, Action action) noexcept
    {
        graphml_reader& reader = *static_cast< graphml_reader* >(self);
        try
        {
            if (!reader.error_)
                action(reader);
        }
        catch (...)
        {
            reader.error_ = std::current_exception();
            XML_StopParser(reader.parser_.get(), XML_FALSE);
        }
    }

    std::size_t line() const
    {
        return lines_before_ + static_cast< std::size_t >(XML_GetCurrentLineNumber(parser_.get()));
    }

    [[noreturn]] void fail(const std::string& cause) const { source_.fail(line(), cause); }

    std::optional< std::string_view > attribute(std::string_view name) const
    {
        for (const char** pair = attributes_; *pair != nullptr; pair += 2)
            if (name == pair[0])
                return pair[1];
        return std::nullopt;
    }

    std::string_view required(std::string_view name) const
    {
        if (const auto value = attribute(name))
            return *value;
        fail("this element has no attribute " + quoted(name));
    }

    void open(std::string_view tag, const char** attributes)
    {
        attributes_ = attributes;
        open_.push_back(enter(tag.substr(tag.find(':') + 1)));
    }

    element enter(std::string_view tag)
    {
        const element parent = open_.back();
        if (parent == element::value)
            has_markup_ = true;
        if (parent == element::value || parent == element::skipped)
            return element::skipped;
        if (tag == "edge" && !is_directed_.empty())
            return open_edge();
        if (tag == "data" && (parent == element::edge || parent == element::node))
        {
            key_name_ = parent == element::edge ? required("key") : attribute("key").value_or("");
            if (const auto known = key_names_.find(key_name_); known != key_names_.end())
                key_name_ = known->second;
            return open_value();
        }
        if (tag == "default" && parent == element::key)
            return open_value();
        if (tag == "key")
        {
            key_name_ = attribute("attr.name").value_or(required("id"));
            key_names_[std::string(required("id"))] = key_name_;
            return is_among(attribute("for").value_or("all"), "edge all") ? element::key
                                                                          : element::skipped;
        }
        if (tag == "graph")
            return open_graph();
        if (tag == "hyperedge" || tag == "locator")
            fail("a " + std::string(tag) + " cannot be read");
        if (tag == "node")
            node_ = graph_.vertices.number(required("id"));
        return tag == "node" ? element::node : tag == "graphml" ? element::other : element::skipped;
    }

    element open_graph()
    {
        if (is_directed_.empty() && std::exchange(has_graph_, true))
            fail("the file must hold one graph, and a second starts here");
        const bool inherited = is_directed_.empty() || is_directed_.back();
        is_directed_.push_back(choice("edgedefault", "directed", "undirected", inherited));
        return element::graph;
    }

    bool choice(const char* name, const char* yes, const char* no, bool otherwise) const
    {
        const auto given = attribute(name);
        const std::string word = lower_case(trimmed(given.value_or("")));
        if (given && !is_among(word, yes) && !is_among(word, no))
            fail(quoted(*given) + " is no value of " + quoted(name));
        return given ? is_among(word, yes) : otherwise;
    }

    element open_edge()
    {
        const std::uint32_t tail = graph_.vertices.number(required("source"));
        const bool is_directed = choice("directed", "true 1", "false 0", is_directed_.back());
        open_edges_.push_back(graph_.edges.size());
        graph_.edges.push_back({ tail, graph_.vertices.number(required("target")), line(),
            is_directed ? direction::forward : direction::both, {},
            std::string(attribute("id").value_or("")) });
        return element::edge;
    }

    element open_value()
    {
        value_.clear();
        has_markup_ = false;
        return element::value;
    }

    void take(std::string_view part)
    {
        if (open_.back() == element::value)
            value_ += part;
    }

    void close()
    {
        const element closed = open_.back();
        open_.pop_back();
        if (closed == element::graph)
            is_directed_.pop_back();
        if (closed == element::edge)
            open_edges_.pop_back();
        if (closed != element::value || has_markup_) // as yEd's drawings have
            return;
        std::replace(value_.begin(), value_.end(), '\n', ' ');
        if (open_.back() != element::node)
            (open_.back() == element::key ? graph_.defaults
                                          : graph_.edges[open_edges_.back()].values)
                .emplace_back(graph_.keys.number(key_name_), value_);
        else if (is_among(lower_case(key_name_), "name label"))
            graph_.aliases.emplace_back(trimmed(value_), node_);
    }

    const text& source_;
    std::unique_ptr< XML_ParserStruct, void (*)(XML_Parser) > parser_;
    std::exception_ptr error_;
    std::size_t lines_before_ = 0;
    attributed_graph graph_;
    std::map< std::string, std::string, std::less<> > key_names_; // by id
    bool has_graph_ = false;

    // Where the parser is.
    std::vector< element > open_ { element::other };
    std::vector< bool > is_directed_; // for each open graph
    std::vector< std::size_t > open_edges_;
    std::uint32_t node_ = 0;
    const char** attributes_ = nullptr;
    std::string key_name_, value_;
    bool has_markup_ = false;
};

} // namespace

network read_graphml(const text& source, column_choice choice)
{
    return graphml_reader(source).read().read(source, std::move(choice));
}

#else

network read_graphml(const text& source, column_choice)
{
    source.fail(1, "this build lacks Expat, which reads this format");
}

#endif

} // namespace spprc_io
