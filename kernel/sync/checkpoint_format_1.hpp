// Internal. Reads a simulation from a checkpoint of format 1, which is one archive of all models.
#pragma once

#include "kernel/sync/simulation.hpp"

namespace heatfront::sync {

/// Every rank holds all of it. It knows its model by a fingerprint of the whole network, so no share fits it.
class FormatOneCheckpoint {
 public:
  /// Collective. `content` is that of rank 0.
  FormatOneCheckpoint(std::string_view content, Transport& transport);

  [[nodiscard]] const std::string& model_name() const { return content_.model_name; }
  [[nodiscard]] const std::string& driver_data() const { return content_.driver_data; }
  [[nodiscard]] bool fits(const devs::Network& network, const std::string& identity) const;

  /// Collective, for a simulation that it fits.
  void restore(Simulation& simulation) const;

 private:
  struct Content {
    std::string model_name;
    std::uint64_t fingerprint = 0;
    devs::Time now{};
    std::uint64_t injections = 0;
    std::string driver_data;
    std::vector<std::string> records_by_rank;

    template <class Archive>
    void serialize(Archive& archive, unsigned /*version*/) {
      archive& model_name& fingerprint& now& injections& driver_data& records_by_rank;
    }
  };

  Content content_;
};

}  // namespace heatfront::sync
