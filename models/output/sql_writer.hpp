// Writes an SQLite file with EnergyPlus's tables.
#pragma once

#include "models/output/recording.hpp"
#include "models/output/setting.hpp"

namespace heatfront::output {

class Database;

void write_sql(const std::filesystem::path& path, std::span<const Column> columns, Recording& recording,
               const Setting& setting, std::span<const std::string> warnings);

/// Makes all tables, and fills those that describe the run and the building.
void describe_run(const Database& database, const Setting& setting, std::span<const std::string> warnings);

/// Adds rows to the table Errors.
void list_warnings(const Database& database, std::span<const std::string> warnings);

}  // namespace heatfront::output
