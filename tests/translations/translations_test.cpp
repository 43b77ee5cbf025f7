#include "core/base/text.h"
#include "translations/translations.h"

#include <QDirIterator>
#include <QProcess>
#include <QRegularExpression>
#include <QTemporaryDir>
#include <QTest>
#include <QXmlStreamReader>

namespace {

constexpr auto remedy = "\nBuild the target update_catalogues, and translate what it adds to translations/zonda_es.ts.";

struct Message {
    QString context, source, translation;
    bool finished = false;
};

QList<Message> readCatalogue(const QString& path) {
    QFile file(path);
    QList<Message> messages;
    if (!file.open(QIODevice::ReadOnly))
        return messages;
    QString context;
    for (QXmlStreamReader xml(&file); !xml.atEnd();) {
        if (xml.readNext() != QXmlStreamReader::StartElement)
            continue;
        if (xml.name() == u"name") {
            context = xml.readElementText();
        } else if (xml.name() == u"source") {
            messages.append({context, xml.readElementText()});
        } else if (xml.name() == u"translation") {
            messages.back().finished = !xml.attributes().hasAttribute("type");
            messages.back().translation = xml.readElementText();
        }
    }
    return messages;
}

QStringList placeholdersOf(const QString& text) {
    QStringList found;
    for (const QRegularExpressionMatch& match : QRegularExpression(R"(\{\d*(:[^}]*)?\}|%L?(\d+|n))").globalMatch(text))
        found << match.captured();
    found.sort();
    return found;
}

/// The arguments of Text::tr in a source file, found without lupdate, whose parser can lose its way.
QStringList coreTextsIn(const QString& path) {
    const QString literal = R"(\x22((?:[^\x22\\]|\\.)*)\x22)"; // moc trips over a bare quote here
    QFile file(path);
    const QString code = file.open(QIODevice::ReadOnly) ? QString::fromUtf8(file.readAll()) : QString();
    QStringList texts;
    for (const auto& call : QRegularExpression(R"(Text::tr\(\s*((?:)" + literal + R"(\s*)+)\))").globalMatch(code)) {
        QString text;
        for (const auto& piece : QRegularExpression(literal).globalMatch(call.captured(1)))
            text += piece.captured(1);
        texts << text.replace("\\n", "\n").replace(QRegularExpression(R"(\\(.))"), "\\1");
    }
    return texts;
}

} // namespace

class TranslationsTest : public QObject {
    Q_OBJECT

private slots:
    void initTestCase() { QVERIFY(_spanish.size() > 500); }

    void everyStringIsInTheCatalogue() {
        const QTemporaryDir folder;
        QProcess lupdate;
        lupdate.setWorkingDirectory(ZONDA_SOURCE_DIR);
        lupdate.start(ZONDA_LUPDATE, {"-I", ".", "core", "gui", "app", "-ts", folder.filePath("now.ts")});
        QVERIFY(lupdate.waitForFinished(-1) && lupdate.exitCode() == 0);
        const QList<Message> wanted = readCatalogue(folder.filePath("now.ts"));
        QVERIFY(wanted.size() > 500);

        QSet<QString> known;
        for (const Message& message : _spanish)
            known << message.context + ": " + message.source;
        for (const Message& message : wanted)
            QVERIFY2(known.contains(message.context + ": " + message.source), qPrintable(message.source + remedy));
    }

    void everyTranslationIsFinishedAndKeepsItsPlaceholders() {
        for (const Message& message : _spanish) {
            QVERIFY2(message.finished && !message.translation.isEmpty(), qPrintable(message.source + remedy));
            QVERIFY2(placeholdersOf(message.translation) == placeholdersOf(message.source), qPrintable(message.source));
        }
    }

    void everyTextOfTheCoreIsSpokenInSpanish() {
        zonda::installTranslations(QLocale("es_AR"));
        QHash<QString, QString> expected;
        for (const Message& message : _spanish)
            if (message.context.endsWith("Text"))
                expected[message.source] = message.translation;
        int count = 0;
        for (const char* folder : {ZONDA_SOURCE_DIR "/core", ZONDA_SOURCE_DIR "/app"}) {
            for (QDirIterator file(folder, {"*.cpp"}, QDir::Files, QDirIterator::Subdirectories); file.hasNext();) {
                for (const QString& text : coreTextsIn(file.next())) {
                    const std::string spoken = zonda::Text::tr(text.toUtf8().constData());
                    QVERIFY2(QString::fromStdString(spoken) == expected.value(text), qPrintable(text + remedy));
                    ++count;
                }
            }
        }
        QVERIFY(count > 500);
    }

    void otherLanguagesGetEnglish() {
        zonda::installTranslations(QLocale("es_ES"));
        QCOMPARE(zonda::Text::tr("Stopped on request.").str(), "Detenido a petición del usuario.");
        for (const char* name : {"en_GB", "de_DE", "C"}) {
            zonda::installTranslations(QLocale(name));
            QCOMPARE(zonda::Text::tr("Stopped on request.").str(), "Stopped on request.");
        }
    }

private:
    const QList<Message> _spanish = readCatalogue(ZONDA_SOURCE_DIR "/translations/zonda_es.ts");
};

QTEST_GUILESS_MAIN(TranslationsTest)
#include "translations_test.moc"
