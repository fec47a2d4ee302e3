#include "models/output/database.hpp"

#include <sqlite3.h>

#include <stdexcept>
#include <system_error>

namespace heatfront::output {
namespace {

struct Binder {
  sqlite3_stmt* statement;
  int place;

  int operator()(std::nullptr_t) const { return sqlite3_bind_null(statement, place); }
  int operator()(int number) const { return sqlite3_bind_int(statement, place, number); }
  int operator()(std::int64_t number) const { return sqlite3_bind_int64(statement, place, number); }
  int operator()(double number) const { return sqlite3_bind_double(statement, place, number); }
  int operator()(std::string_view text) const {
    return sqlite3_bind_text64(statement, place, text.empty() ? "" : text.data(), text.size(), SQLITE_STATIC,
                               SQLITE_UTF8);
  }
};

}  // namespace

Database::Database(const std::filesystem::path& path) : handle_(nullptr, sqlite3_close_v2) {
  sqlite3* opened = nullptr;
  const int status = sqlite3_open_v2(
      path.c_str(), &opened, SQLITE_OPEN_READWRITE | SQLITE_OPEN_CREATE | SQLITE_OPEN_NOMUTEX, nullptr);
  handle_.reset(opened);
  if (status != SQLITE_OK) fail();
  execute(
      "PRAGMA page_size = 16384; PRAGMA journal_mode = OFF; PRAGMA synchronous = OFF;"
      "PRAGMA locking_mode = EXCLUSIVE; BEGIN");
}

void Database::execute(const char* sql) const {
  if (sqlite3_exec(handle_.get(), sql, nullptr, nullptr, nullptr) != SQLITE_OK) fail();
}

Database::Statement Database::inserter(std::string_view table, int columns) const {
  std::string sql = "INSERT INTO " + std::string(table) + " VALUES (?";
  for (int column = 1; column < columns; ++column) sql += ",?";
  return {*this, sql + ')'};
}

void Database::fail() const {
  int system_error = sqlite3_system_errno(handle_.get());
  if (sqlite3_errcode(handle_.get()) == SQLITE_FULL)
    throw std::runtime_error(std::generic_category().message(ENOSPC));
  const std::string message = sqlite3_errmsg(handle_.get());
  // After a failed commit, only the file knows the cause.
  if (system_error == 0 && sqlite3_errcode(handle_.get()) == SQLITE_IOERR)
    sqlite3_file_control(handle_.get(), "main", SQLITE_FCNTL_LAST_ERRNO, &system_error);
  throw std::runtime_error(
      system_error == 0 ? message : message + ": " + std::generic_category().message(system_error));
}

Database::Statement::Statement(const Database& database, const std::string& sql)
    : database_(&database), handle_(nullptr, sqlite3_finalize) {
  sqlite3_stmt* prepared = nullptr;
  if (sqlite3_prepare_v2(database.handle_.get(), sql.c_str(), -1, &prepared, nullptr) != SQLITE_OK)
    database.fail();
  handle_.reset(prepared);
}

void Database::Statement::run(std::initializer_list<SqlValue> values) {
  int place = 0;
  for (const SqlValue& value : values) {
    if (std::visit(Binder{handle_.get(), ++place}, value) != SQLITE_OK) database_->fail();
  }
  step();
}

void Database::Statement::run(std::int64_t first, std::span<const double> rest) {
  int status = sqlite3_bind_int64(handle_.get(), 1, first);
  int place = 1;
  for (const double value : rest) status |= sqlite3_bind_double(handle_.get(), ++place, value);
  if (status != SQLITE_OK) database_->fail();
  step();
}

void Database::Statement::step() {
  if (sqlite3_step(handle_.get()) != SQLITE_DONE) database_->fail();
  sqlite3_reset(handle_.get());
}

}  // namespace heatfront::output
