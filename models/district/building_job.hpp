// The input of a batch, and the work on one of its buildings.
#pragma once

#include <deque>
#include <set>

#include "cluster/agreement.hpp"
#include "models/building/site_tables.hpp"
#include "models/district/batch.hpp"
#include "models/district/city.hpp"
#include "models/district/record.hpp"

namespace heatfront::district {

class BuildingJobs {
 public:
  /// Reads all that the buildings share. Throws input::InputError.
  explicit BuildingJobs(const Batch& batch);

  [[nodiscard]] const input::District& district() const { return district_; }
  /// Null for a list.
  [[nodiscard]] const City* city() const { return city_ ? &*city_ : nullptr; }
  /// The place of the batch's weather, if that is used.
  [[nodiscard]] std::string place() const { return common_site_ ? common_site_->weather.place : ""; }

  /// In proportion to the work, roughly.
  [[nodiscard]] double size(std::size_t building) const;

  /// Where `keep_idf` puts a footprint's model, from the batch's folder. No two are alike, in any letter
  /// case.
  [[nodiscard]] std::string idf_path(std::size_t building) const {
    return "idf/" + safe_names_[building] + ".idf";
  }

  /// The bytes of the building's record, or only its `inputs` if they are among those that are `done`.
  std::string run(std::size_t building, const std::set<std::string>& done);

  /// Whether a record's `inputs` are from before they were the digest that ranks and restarts use.
  [[nodiscard]] static bool is_of_earlier_release(std::string_view inputs);

 private:
  /// A weather, and what follows from it for any building.
  struct Site {
    explicit Site(const std::filesystem::path& file);

    std::filesystem::path path;
    std::string earlier_digest;
    input::Weather weather;
    cluster::InputPart part;
    building::SiteTables tables{weather};
  };

  Site& site_of(const input::DistrictEntry& entry);
  [[nodiscard]] std::string inputs_digest(std::span<const input::SourceFile> sources, const Site& site) const;
  /// The same as the first release took it. Empty where that release would have simulated otherwise.
  [[nodiscard]] std::string earlier_inputs_digest(std::string_view model, const Site& site) const;
  [[nodiscard]] Record simulate(const input::Building& building, Site& site, std::string inputs) const;

  const Batch& batch_;
  input::District district_;
  std::optional<input::Archetypes> archetypes_;
  std::optional<City> city_;
  std::vector<std::string> safe_names_;
  std::optional<Site> common_site_;
  std::deque<Site> recent_sites_;
};

}  // namespace heatfront::district
