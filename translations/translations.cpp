#include "translations/translations.h"

#include "core/base/text.h"

#include <QCoreApplication>
#include <QLibraryInfo>
#include <QTranslator>

// Outside the namespace, as Q_INIT_RESOURCE demands.
static void linkCatalogues() {
    Q_INIT_RESOURCE(catalogues);
}

namespace zonda {
namespace {

/// The first of the user's languages that Zonda speaks. QTranslator would skip English, which has no catalogue.
QString chooseLanguage(const QLocale& locale) {
    for (const QString& tag : locale.uiLanguages()) {
        QString language = tag.section('-', 0, 0);
        if (language == "en" || QTranslator().load("zonda_" + language, ":/i18n"))
            return language;
    }
    return "en";
}

/// lupdate files a text under either name, by whether it could follow the includes to the class.
std::string translateCoreText(const char* source) {
    const QString text = QCoreApplication::translate("zonda::Text", source);
    return (text == source ? QCoreApplication::translate("Text", source) : text).toStdString();
}

void install(const QString& catalogue, const QString& folder) {
    auto* translator = new QTranslator(QCoreApplication::instance());
    if (translator->load(catalogue, folder))
        QCoreApplication::installTranslator(translator);
}

} // namespace

void installTranslations(const QLocale& locale) {
    linkCatalogues();
    qDeleteAll(QCoreApplication::instance()->findChildren<QTranslator*>(Qt::FindDirectChildrenOnly));
    const QString language = chooseLanguage(locale);
    install("qtbase_" + language, QLibraryInfo::path(QLibraryInfo::TranslationsPath));
    install("zonda_" + language, ":/i18n");
    Text::setTranslator(translateCoreText);
}

} // namespace zonda
