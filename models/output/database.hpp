// Fills a new SQLite file. Every failure throws std::runtime_error with the cause.
#pragma once

#include <cstdint>
#include <filesystem>
#include <memory>
#include <span>
#include <string>
#include <variant>

struct sqlite3;
struct sqlite3_stmt;

namespace heatfront::output {

/// Text is always bound, never spliced into a statement.
using SqlValue = std::variant<std::nullptr_t, int, std::int64_t, double, std::string_view>;

class Database {
 public:
  class Statement {
   public:
    Statement(const Database& database, const std::string& sql);

    void run(std::initializer_list<SqlValue> values);
    /// The fast way for many numbers: `first` is parameter 1, and `rest` follow.
    void run(std::int64_t first, std::span<const double> rest);

   private:
    void step();

    const Database* database_;
    std::unique_ptr<sqlite3_stmt, int (*)(sqlite3_stmt*)> handle_;
  };

  /// Without a journal: a file that is not finished is of no use anyway.
  explicit Database(const std::filesystem::path& path);

  void execute(const char* sql) const;
  [[nodiscard]] Statement inserter(std::string_view table, int columns) const;
  void commit() const { execute("COMMIT"); }

 private:
  [[noreturn]] void fail() const;

  std::unique_ptr<sqlite3, int (*)(sqlite3*)> handle_;
};

}  // namespace heatfront::output
