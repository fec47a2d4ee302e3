#include "kernel/devs/diagram.hpp"

#include <fmt/core.h>

#include <map>
#include <tuple>

namespace heatfront::devs {

class Diagram {
 public:
  explicit Diagram(const Structure& top) { draw(top); }

  [[nodiscard]] std::string dot() const {
    return "digraph {\nrankdir=LR\nfontname=Helvetica\nlabeljust=l\n"
           "node [shape=box style=\"rounded,filled\" fillcolor=\"#dcecf7\" fontname=Helvetica]\n"
           "edge [fontname=Helvetica fontsize=10]\n" +
           boxes_ + arrows_ + "}\n";
  }

 private:
  static std::string quoted(const std::string& text) {
    std::string result = "\"";
    for (const char c : text) {
      if (c == '"' || c == '\\') result += '\\';
      result += static_cast<unsigned char>(c) < ' ' ? ' ' : c;
      if (c == '&') result += "amp;";
    }
    return result + '"';
  }

  static std::string name_of(const PortId& port) { return port.path().substr(port.owner->path().size() + 1); }

  void draw(const Structure& coupled) {
    boxes_ += fmt::format("subgraph cluster{} {{\nlabel={}\n", clusters_++, quoted(coupled.name()));
    for (const Structure::Part& part : coupled.parts_) {
      if (part.operations == nullptr) {
        draw(static_cast<const Structure&>(*part.component));
      } else {
        atomics_[part.component.get()] = add_node(part.component->name(), "");
      }
    }
    for (const PortDeclaration& port : coupled.ports()) {
      for (std::uint32_t index = port.first; index < port.first + port.count; ++index) {
        ports_[{&coupled, port.kind, index}] =
            add_node(name_of({&coupled, index, port.kind}), " shape=cds fillcolor=white fontsize=10");
      }
    }
    for (const Structure::Connection& connection : coupled.connections_) draw(connection);
    for (const Structure::Bus& bus : coupled.buses_) {
      const std::size_t hub = add_node("bus, " + to_string(bus.delay), " shape=hexagon fillcolor=white");
      for (const PortId& port : bus.senders) add_arrow(node_of(port), hub, name_of(port));
      for (const PortId& port : bus.receivers) add_arrow(hub, node_of(port), name_of(port));
    }
    boxes_ += "}\n";
  }

  /// The ports of a coupled model are nodes, and those of an atomic one are named on the arrow.
  void draw(const Structure::Connection& connection) {
    std::string label = atomics_.contains(connection.from.owner) ? name_of(connection.from) : "";
    if (atomics_.contains(connection.to.owner) && name_of(connection.to) != label) {
      label += (label.empty() ? "" : " → ") + name_of(connection.to);
    }
    if (connection.delay > Time::zero()) label += (label.empty() ? "" : ", ") + to_string(connection.delay);
    add_arrow(node_of(connection.from), node_of(connection.to), label);
  }

  [[nodiscard]] std::size_t node_of(const PortId& port) const {
    const auto atomic = atomics_.find(port.owner);
    return atomic != atomics_.end() ? atomic->second : ports_.at({port.owner, port.kind, port.index});
  }

  std::size_t add_node(const std::string& label, const char* attributes) {
    boxes_ += fmt::format("n{} [label={}{}]\n", nodes_, quoted(label), attributes);
    return nodes_++;
  }

  void add_arrow(std::size_t from, std::size_t to, const std::string& label) {
    arrows_ += fmt::format("n{} -> n{} [label={}]\n", from, to, quoted(label));
  }

  std::map<const Component*, std::size_t> atomics_;
  std::map<std::tuple<const Component*, PortKind, std::uint32_t>, std::size_t> ports_;
  std::size_t nodes_ = 0;
  std::size_t clusters_ = 0;
  std::string boxes_;
  std::string arrows_;
};

std::string to_dot(const Structure& top) { return Diagram(top).dot(); }

}  // namespace heatfront::devs
