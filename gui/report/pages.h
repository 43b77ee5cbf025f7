#pragma once

#include <QImage>
#include <QStringList>

#include <vector>

namespace zonda::gui {

/// Text that is safe in a page. A plain string becomes one only by being escaped.
struct Markup {
    Markup(const QString& text = {}) : html(text.toHtmlEscaped()) {}

    /// `style` is a class of the style sheet in pages.cpp.
    static Markup styled(const char* style, const Markup& content);
    Markup operator+(const Markup& other) const;

    QString html;
};

/// A document that is written once, and comes out as a web page or on paper.
class Pages {
public:
    struct Column {
        QString heading;
        int percent = 0;
        bool numeric = false;
    };
    using Rows = std::vector<std::vector<Markup>>;

    /// Of the text on paper, in pixels at 96 to the inch.
    static constexpr int width = 680;

    Pages(QString title, const QString& subtitle);

    void heading(const QString& text);
    void subheading(const QString& text);

    /// It stays on the page of what it follows.
    void paragraph(const Markup& text);

    /// A box in the colour of `style`: "good", "caution" or "bad".
    void notice(const char* style, const QString& headline, const QString& text);

    /// If no column has a heading, the table has none.
    void table(const std::vector<Column>& columns, const Rows& rows);
    void figure(const QImage& image, const QString& caption);

    /// One file, with its pictures inside.
    QByteArray html() const;
    QByteArray pdf() const;

private:
    /// What stays together on one page, but that a table may be cut between its rows.
    struct Block {
        QString html;
        QImage image; ///< above the text, at the full width
        int spaceAbove = 8;
        bool leadsOn = false; ///< stays with the next block too
        bool headed = false;  ///< a table whose first row heads each of its pages
    };

    QString _title;
    std::vector<Block> _blocks;
    int _figures = 0;
};

} // namespace zonda::gui
