#include "core/io/networks/graph_builder.h"
#include "core/io/text/xml.h"

namespace paretoscope {
namespace {

class GraphMlReader {
public:
    GraphMlReader(const TextFile& file, Reading& reading)
        : file_(file), reading_(reading), xml_(file), builder_(file, reading) {}

    void read() {
        if (localName(xml_.root().name()) != "graphml" || !childNamed(xml_.root(), "graph"))
            fail(Code::badInput, placeOf(xml_.root()),
                 Core::tr("this is not GraphML: it needs a <graphml> element with a <graph> in it"));
        for (const pugi::xml_node child : xml_.root().children())
            if (localName(child.name()) == "key")
                readKey(child);
        const pugi::xml_node first = childNamed(xml_.root(), "graph");
        readGraph(first, true);
        builder_.finish(true);
        for (pugi::xml_node later = first; (later = later.next_sibling());)
            if (localName(later.name()) == "graph")
                return reading_.note(placeOf(later), Core::tr("only the first graph of the file was read"));
    }

private:
    using Attributes = GraphBuilder::Attributes;

    Place placeOf(pugi::xml_node element) { return {file_.name, xml_.lineOf(element)}; }

    void readKey(pugi::xml_node key) {
        const std::string id = key.attribute("id").value();
        // Gephi gives some keys no name but their id. yEd's pictures have none at all.
        std::string name = key.attribute("attr.name").as_string(key.attribute("yfiles.type") ? "" : id.c_str());
        if (const std::string_view about = childNamed(key, "desc").text().get();
            about.starts_with(unitDescription) && !name.empty())
            name += " (" + std::string(about.substr(unitDescription.size())) + ")";
        if (keys_.add(id) < std::ssize(names_))
            fail(Code::badInput, placeOf(key), Core::tr("the key %1 is declared twice"), excerpt(id));
        names_.push_back(name);
        const std::string_view owner = key.attribute("for").as_string("all");
        for (const auto& [kind, defaults] : {std::pair{"node", &nodeDefaults_}, {"edge", &edgeDefaults_}})
            if (const pugi::xml_node given = childNamed(key, "default"); given && (owner == kind || owner == "all"))
                defaults->emplace_back(name, given.text().get());
    }

    Attributes attributesOf(pugi::xml_node element, Attributes attributes) {
        for (const pugi::xml_node data : element.children()) {
            if (localName(data.name()) != "data")
                continue;
            const int key = keys_.find(data.attribute("key").value());
            if (key < 0)
                fail(Code::badInput, placeOf(data), Core::tr("the key %1 is not declared"),
                     excerpt(data.attribute("key").value()));
            if (!names_[key].empty())
                attributes.emplace_back(names_[key], data.text().get());
            else
                readPicture(data, attributes);
        }
        return attributes;
    }

    /// yEd keeps labels and places in its own elements, with y downwards.
    static void readPicture(pugi::xml_node data, Attributes& attributes) {
        const auto inside = [data](std::string_view name) {
            return data.find_node([name](pugi::xml_node node) {
                return localName(node.name()) == name && (name == "Geometry" || !trimmed(node.text().get()).empty());
            });
        };
        for (const char* name : {"NodeLabel", "EdgeLabel"})
            if (const pugi::xml_node label = inside(name))
                attributes.emplace(attributes.begin(), "label", label.text().get());
        if (const pugi::xml_node box = inside("Geometry")) {
            attributes.emplace_back(
                "x", toArgument(box.attribute("x").as_double() + box.attribute("width").as_double() / 2));
            attributes.emplace_back(
                "-y", toArgument(box.attribute("y").as_double() + box.attribute("height").as_double() / 2));
        }
    }

    /// Groups of nodes are flattened.
    void readGraph(pugi::xml_node graph, bool directed) {
        if (const pugi::xml_attribute own = graph.attribute("edgedefault"))
            directed = !sameName(own.value(), "undirected");
        for (const pugi::xml_node child : graph.children()) {
            const std::string_view kind = localName(child.name());
            if (kind == "node") {
                builder_.addNode(child.attribute("id").value(), attributesOf(child, nodeDefaults_), xml_.lineOf(child));
                readGraph(childNamed(child, "graph"), directed);
            } else if (kind == "edge") {
                builder_.addEdge(child.attribute("source").value(), child.attribute("target").value(),
                                 child.attribute("directed").as_bool(directed), attributesOf(child, edgeDefaults_),
                                 xml_.lineOf(child));
            } else if (kind == "data") {
                if (const int key = keys_.find(child.attribute("key").value()); key >= 0)
                    builder_.addAttribute(names_[key], child.text().get());
            } else if (kind == "hyperedge") {
                fail(Code::unsupported, placeOf(child), Core::tr("hyperedges are not supported"));
            }
        }
    }

    const TextFile& file_;
    Reading& reading_;
    XmlFile xml_;
    GraphBuilder builder_;
    NameIndex keys_;
    std::vector<std::string> names_;
    Attributes nodeDefaults_;
    Attributes edgeDefaults_;
};

} // namespace

void readGraphMl(const TextFile& file, Reading& reading) {
    GraphMlReader(file, reading).read();
}

} // namespace paretoscope
