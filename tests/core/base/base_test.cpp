#include "core/base/expression.h"
#include "core/base/files.h"
#include "core/base/names.h"
#include "core/base/number_table.h"
#include "tests/core/expect.h"

#include <numbers>
#include <thread>

using namespace zonda;
using namespace std::string_literals;
namespace fs = std::filesystem;
using std::numbers::pi;

class BaseTest : public QObject {
    Q_OBJECT

    static double valueOf(const std::string& text, Quantity quantity) {
        return Expression::withUnit(text, quantity, {}, {{"alpha", 30}, {"R2", 4}, {"h", 3}})();
    }

    std::vector<std::vector<double>> rowsOf(const std::string& text) const {
        std::vector<std::vector<double>> rows;
        for (const NumberTable::Row& row : readNumberTable(_folder.write("t.csv", text), {}).rows)
            rows.push_back(row.numbers);
        return rows;
    }

    test::Folder _folder;

private slots:
    void unitsConvertToSi() {
        const std::vector<std::tuple<std::string, Quantity, double>> rows{
            {"20 mm", Quantity::Length, 0.02},
            {"20mm", Quantity::Length, 0.02},
            {"1.5e-3km", Quantity::Length, 1.5},
            {"5 \u00b5m", Quantity::Length, 5e-6},
            {"\u22125\u00a0\u03bcm", Quantity::Length, -5e-6},
            {"2*R2 in", Quantity::Length, 0.2032},
            {"(1 + 2) ft", Quantity::Length, 0.9144},
            {"2*h", Quantity::Length, 6},
            {"36 km/h", Quantity::Velocity, 10},
            {"760 mmHg", Quantity::Pressure, 101325.0144},
            {"1 psi", Quantity::Pressure, 6894.757293},
            {"2 N/mm^2", Quantity::Pressure, 2e6},
            {"1 cP", Quantity::Viscosity, 1e-3},
            {"2 mPa·s", Quantity::Viscosity, 2e-3},
            {"2 kg/(m s)", Quantity::Viscosity, 2},
            {"2 kg m^-1 s-1", Quantity::Viscosity, 2},
            {"1 g/cm³", Quantity::Density, 1000},
            {"1.2 kg/m3", Quantity::Density, 1.2},
            {"6 L/min", Quantity::FlowRate, 1e-4},
            {"3000 rpm", Quantity::AngularSpeed, 100 * pi},
            {"alpha deg", Quantity::Angle, pi / 6},
            {"alpha", Quantity::Angle, pi / 6},
            {"30°", Quantity::Angle, pi / 6},
            {"pi rad", Quantity::Angle, pi},
            {"20 degC", Quantity::Temperature, 293.15},
            {"212 °F", Quantity::Temperature, 373.15},
            {"1/3e6", Quantity::Viscosity, 1 / 3e6}};
        for (const auto& [text, quantity, expected] : rows)
            EXPECT_NEAR(valueOf(text, quantity), expected, 1e-9 * std::abs(expected));
    }

    void everyUsualUnitMeasuresItsQuantity() {
        for (int q = 0; q <= static_cast<int>(Quantity::Any); ++q)
            for (const std::string& unit : usualUnits(static_cast<Quantity>(q)))
                QVERIFY2(findUnit(unit, static_cast<Quantity>(q)), unit.c_str());
    }

    void faultyValuesAreExplained() {
        EXPECT_ERROR(valueOf("20 kg", Quantity::Length), "\"kg\" is not a unit of length. Use a unit such as m, mm");
        EXPECT_ERROR(valueOf("20 MM", Quantity::Length), "\"MM\" is not a unit of length");
        EXPECT_ERROR(valueOf("1 cSt", Quantity::Viscosity), "not a unit of dynamic viscosity");
        EXPECT_ERROR(valueOf("50 Hz", Quantity::AngularSpeed), "not a unit of angular speed");
        EXPECT_ERROR(valueOf("2 m", Quantity::None), "Remove the unit");
        EXPECT_ERROR(valueOf("2 h", Quantity::Time), "\"h\" is a parameter");
        EXPECT_ERROR(valueOf("1,5 mm", Quantity::Length), "decimals with a point");
        EXPECT_ERROR(valueOf("1 000", Quantity::Length), "cannot be read");
        EXPECT_ERROR(valueOf("1 m + 2 mm", Quantity::Length), "only one, at its end");
        EXPECT_ERROR(valueOf("h = 3", Quantity::Length), "lone \"=\"");
        EXPECT_ERROR(valueOf("2*(1+3", Quantity::Length), "incomplete");
        EXPECT_ERROR(valueOf("2*alfa", Quantity::Length), "\"alfa\", which is not known");
        EXPECT_ERROR(valueOf("2*Alpha", Quantity::Length), "Did you mean \"alpha\"?");
        EXPECT_ERROR(valueOf(" ", Quantity::Length), "empty");
        EXPECT_ERROR(Expression("p", {"p"}, {{"p", 1}}), "both a parameter and a variable");
    }

    void longFormulasAreReadOrRefusedBriefly() {
        const auto sumOf = [](std::size_t ones) { return replaced(std::string(ones, '1'), "1", "1+") + "0"; };
        QCOMPARE(valueOf(sumOf(9499), Quantity::None), 9499.0);
        EXPECT_ERROR(valueOf(sumOf(9500), Quantity::None), "longer than 19000 characters");
        const Error error(Failure::BadInput, {}, "<" + replaced(std::string(5000, 'n'), "n", "ñ") + ">", "Mend it.");
        const std::string side = replaced(std::string(99, 'n'), "n", "ñ");
        QCOMPARE(std::string(error.what()), "<" + side + " … ñ" + side + "> Mend it.");
    }

    void formulasFollowMathematics() {
        const std::vector<std::pair<std::string, double>> rows{{"-x^2", -9},
                                                               {"2^x^2", 512},
                                                               {"pi", pi},
                                                               {"log(exp(x))", 3},
                                                               {"x > 2 && x <= 3 ? 5 : 6", 5},
                                                               {"x == 1 || x != 3", 0},
                                                               {"max(x, 7) + mod(-1, x)", 9},
                                                               {"hypot(x, 4) + cbrt(8) + erfc(0)", 8},
                                                               {"atan2(x, x)", pi / 4}};
        for (const auto& [text, expected] : rows)
            EXPECT_NEAR(Expression(text, {"x"})(std::array{3.0}), expected, 1e-15);
    }

    void copiesEvaluateInBulkOnTheirOwnThreads() {
        auto original = std::make_unique<Expression>(
            Expression::withUnit("a*c + k mm", Quantity::Length, {"a", "b", "c"}, {{"k", 1}}));
        QVERIFY(original->uses("a") && !original->uses("b"));
        const std::array copies{*original, *original};
        original.reset();
        constexpr std::size_t count = 100000;
        const std::array inputs{std::vector(count, 2.0), std::vector(count, 3.0)};
        std::array results{std::vector<double>(count), std::vector<double>(count)};
        const auto work = [&](std::size_t i) {
            copies[i].evaluate(std::array<const double*, 3>{inputs[i].data(), nullptr, inputs[i].data()}, results[i]);
        };
        std::thread other(work, 1);
        work(0);
        other.join();
        QVERIFY(results[0] == std::vector(count, 5 * 1e-3));
        QVERIFY(results[1] == std::vector(count, 10 * 1e-3));
    }

    void columnsGiveWhatRowsGive() {
        std::array<std::vector<double>, 2> columns;
        for (int i = 0; i < 300; ++i) {
            columns[0].push_back(i % 7 - 2.5);
            columns[1].push_back(i % 5 - 1.5);
        }
        for (const char* text : {"3", "a", "2*a + 1 - b/4", "a^2 + b^3 - a^4 + (a + b)^2 + abs(a)^b", "-a*(b - 2)",
                                 "(a < b) + 2*(a <= b) + 4*(a == b) + 8*(a != b) + 16*(a > b) + 32*(a >= b)",
                                 "(a > 0 && b > 0) + 2*(a > 0 || b > 0)", "1 + (a > 0 ? sqrt(a) : b > 0 ? 2 : -b)*3",
                                 "hypot(a, b) + min(a, b, 0)*max(a, 1) + sum(a)", "a*b degC"}) {
            const Expression formula = Expression::withUnit(text, Quantity::Temperature, {"a", "b"});
            std::vector<double> results(columns[0].size());
            formula.evaluate(std::array<const double*, 2>{columns[0].data(), columns[1].data()}, results);
            for (std::size_t i = 0; i < results.size(); ++i)
                QVERIFY2(std::abs(results[i] - formula(std::array{columns[0][i], columns[1][i]})) < 1e-12, text);
        }
    }

    void nearestNameIsCloseOrAbsent() {
        const std::vector<std::string> known{"density", "viscosity", "on", "max", "min", "velocity"};
        for (const char* slip : {"viscocity", "Viscosity", "visc", "dynamic_viscosity", "visocsity"})
            EXPECT_TEXT(nearestName(slip, known).value_or(""), "viscosity");
        QVERIFY(!nearestName("colour", known));
        EXPECT_HOLDS(suggestName("colour", known), "density, viscosity, on");
    }

    void textReadsAlikeInEveryEncoding() {
        for (const std::string& bytes :
             {"a\xc3\xb1\n"s,
              "\xef\xbb\xbf"
              "a\xc3\xb1\r\n"s,
              "a\xf1\r"s,
              "\xff\xfe"
              "a\0\xf1\0\r\0\n\0"s,
              "\xfe\xff\0a\0\xf1\0\n"s, "a\0\xf1\0\n\0"s, "\xff\xfe\0\0a\0\0\0\xf1\0\0\0\n\0\0\0"s, "a\xf1\r\r\n\x1a"s})
            EXPECT_TEXT(readText(_folder.write("text.txt", bytes), 100), "añ\n");
    }

    void unreadableFilesAreExplained() {
        const fs::path file = _folder.write("duct.step", "0123456789");
        EXPECT_ERROR(readText(file, 9), "the limit");
        EXPECT_ERROR(readText(_folder / "Duct.STEP", 99, {"case.toml", 4, "geometry.file"}),
                     "[2] case.toml:4: geometry.file: ");
        EXPECT_ERROR(readText(_folder / "Duct.STEP", 99), "Did you mean \"duct.step\"?");
        EXPECT_ERROR(readText(_folder / "", 99), "is a folder");
        EXPECT_ERROR(readText(_folder.write("binary", "PK\3\4\0\0\1"s), 99), "not a text file");
    }

    void replacingKeepsTheOldFileOnFailure() {
        const fs::path file = _folder / "new/folder/a.txt";
        replaceFile(file, "old");
        const auto breakOff = [](const fs::path& temporary) {
            std::ofstream(temporary) << "half";
            return false;
        };
        EXPECT_ERROR(replaceFileWith(file, breakOff), "[5] ");
        EXPECT_TEXT(readBytes(file, 9), "old");
        QCOMPARE(std::distance(fs::directory_iterator(file.parent_path()), {}), 1);
        EXPECT_ERROR(replaceFile(file / "below.txt", ""), "[5] ");
        EXPECT_ERROR(replaceFile(file.parent_path(), ""), "[5] ");
    }

    void replacingKeepsLinksAndPermissions() {
        const fs::path file = _folder.write("real.txt", "old"), link = _folder / "link.txt";
        const fs::perms secret = fs::perms::owner_read | fs::perms::owner_write;
        fs::permissions(file, secret);
        fs::create_symlink(file, link);
        replaceFile(link, "new");
        EXPECT_TEXT(readBytes(file, 9), "new");
        QVERIFY(fs::is_symlink(link) && fs::status(file).permissions() == secret);
    }

    void tablesReadAlikeInEveryLayout() {
        const std::vector<std::vector<double>> expected{{0, 1.5}, {2, -0.25}};
        for (const char* text :
             {"0,1.5\n2,-0.25", "Pump test, 2\n\ntime, q\n0, 1.5\n\n2, -.25\n", "sep=;\nt;q\n0;1,5\n2;-0,25\n;\n",
              "0\t1,5\t\n2\t\u22120,25\t\n", "# t q\n  0   1.5 # first\n# note\n  2  -2.5E-1\n", "0 1,5\n2 -0,25\n",
              "\"t\",\"q\"\n\"0\",\"1,5\"\n\"2\",\"-0,25\"\n", ",t,q\n,0,+1.5\n,2,-0.25\n", "0|1.5\n2|-0.25\n"})
            QVERIFY2(rowsOf(text) == expected, text);
    }

    void faultyTablesNameTheirLine() {
        EXPECT_ERROR(rowsOf("t,q\n0,1\n1,n/a\n2,3\n"), "t.csv:3: \"n/a\" is not a number");
        EXPECT_ERROR(rowsOf("t,q\n0,n/a\n2,3\n"), "t.csv:2: \"n/a\" is not a number");
        EXPECT_ERROR(rowsOf("t,q\nn/a,1\n2,3\n"), "t.csv:2: \"n/a\" is not a number");
        EXPECT_ERROR(rowsOf("0,1\n1,2\nTotal,3\n"), "t.csv:3: \"Total\"");
        EXPECT_ERROR(rowsOf("0,1\n#N/A,2\n3,4\n"), "t.csv:2: \"#N/A\"");
        EXPECT_ERROR(rowsOf("0,1\n1,inf\n"), "t.csv:2: ");
        EXPECT_ERROR(rowsOf("0;900\n1;1.500\n"), "t.csv:2: In \"1.500\", the \".\" could mark decimals or thousands");
        EXPECT_ERROR(rowsOf("0,900\n1,\"1,500\"\n"), "t.csv:2: In \"1,500\"");
        EXPECT_ERROR(rowsOf("0,5;900\n1;1.500\n"), "t.csv:2: In \"1.500\"");
        EXPECT_ERROR(rowsOf("time,q\n"), "no rows");
    }
};

QTEST_GUILESS_MAIN(BaseTest)
#include "base_test.moc"
