#pragma once

#include "core/base/error.h"

#include <QTemporaryDir>
#include <QTest>

#include <cmath>
#include <filesystem>
#include <fstream>

namespace zonda::test {

/// The message of the Error that the action throws, after its exit code in brackets: "[2] case.toml:3: ...".
inline std::string errorOf(const auto& action) {
    try {
        action();
    } catch (const Error& error) {
        return "[" + std::to_string(static_cast<int>(error.failure())) + "] " + error.what();
    }
    return "no error";
}

/// A temporary folder for a test's files.
class Folder {
public:
    std::filesystem::path operator/(const std::string& name) const {
        return std::filesystem::canonical(_folder.path().toStdString()) / name;
    }

    std::filesystem::path write(const std::string& name, std::string_view bytes) const {
        std::filesystem::create_directories((*this / name).parent_path());
        std::ofstream(*this / name, std::ios::binary) << bytes;
        return *this / name;
    }

private:
    QTemporaryDir _folder;
};

} // namespace zonda::test

#define EXPECT_TEXT(actual, expected) QCOMPARE(QString::fromStdString(actual), QString::fromStdString(expected))

#define EXPECT_HOLDS(text, part)                                                                                       \
    do {                                                                                                               \
        const std::string& whole = (text);                                                                             \
        QVERIFY2(whole.find(part) != std::string::npos, (whole + "\nlacks: " + (part)).c_str());                       \
    } while (false)

#define EXPECT_ERROR(statement, part) EXPECT_HOLDS(zonda::test::errorOf([&] { statement; }), part)

#define EXPECT_NEAR(actual, expected, tolerance)                                                                       \
    do {                                                                                                               \
        const double got = (actual), wanted = (expected);                                                              \
        QVERIFY2(std::abs(got - wanted) <= (tolerance),                                                                \
                 qPrintable(QString::asprintf("%.15g is not %.15g", got, wanted)));                                    \
    } while (false)
