de:
  theme_metadata:
    description: "Nummeriert die Zeilen von Codeblöcken und lässt Leser sie verlinken, kopieren und zitieren."
    settings:
      show_line_numbers: "Zeilen von Codeblöcken nummerieren. Autoren können das für einen Block ändern, Leser für ihr eigenes Gerät."
      long_lines: "Was mit einer Zeile geschieht, die breiter ist als ihr Block: seitlich scrollen (scroll) oder umbrechen (wrap)."
      scroll_shadows: "Einen Schatten an jeder Seite eines Blocks anzeigen, an der Code aus dem Sichtbereich gescrollt ist."
      min_lines: "Blöcke mit weniger Zeilen werden nicht nummeriert."
      number_partial_quotes: "Code in einem Teilzitat auch dann nummerieren, wenn seine Zeilen im zitierten Beitrag nicht gefunden werden. Er zählt dann ab 1, was von diesem Beitrag abweichen kann. Vollständige und erweiterte Zitate werden immer nummeriert."
      show_in_preview: "Code schon beim Schreiben nummerieren, in der Vorschau und im Rich-Text-Editor. Beiträge sind davon nicht betroffen."
      show_language: "Über Blöcken ohne Titel die Sprache anzeigen."
      line_links: "Leser können Zeilen über ihre Nummern auswählen und sie dann verlinken, kopieren oder zitieren."
      link_line_mentions: "Fehlermeldungen und Wörter wie „Zeile 14“ mit den gemeinten Codezeilen verlinken. Erfordert line_links."
      show_changes: "Wenn Code mit Änderungen erneut gepostet wird, die geänderten Zeilen markieren und einen Vergleich mit der früheren Fassung anbieten."
      wrap_button: "Bei Blöcken mit langen Zeilen eine Schaltfläche anzeigen, die zwischen Scrollen und Umbrechen wechselt."
      expand_button: "Eine Schaltfläche anzeigen, die einen hohen Block in voller Höhe öffnet."
      excluded_languages: "Blöcke in diesen Sprachen bleiben unverändert. Trage die Sprachen ein, die andere Komponenten in Diagramme umwandeln."
      max_lines: "Höchstzahl der Codezeilen, die in einem Beitrag nummeriert werden. Ein Block, der dieses Limit überschreiten würde, bleibt so, wie Discourse ihn darstellt, und erhält einen kurzen Hinweis."
  limit:
    lines: "Nicht nummeriert: Dieser Beitrag überschreitet das Limit für Codezeilen (%{limit})."
    blocks: "Ab hier nicht nummeriert: Dieser Beitrag überschreitet das Limit für Codeblöcke (%{limit})."
    markup: "Nicht nummeriert: In diesem Block reichen zu viele Formatierungen über mehrere Zeilen."
  wrap_button: "Lange Zeilen umbrechen"
  expand:
    open:
      one: "%{count} ganze Zeile anzeigen"
      other: "Alle %{count} Zeilen anzeigen"
    close: "Weniger anzeigen"
  conflict: "Eine andere Komponente oder ein eingefügtes Skript hat diesen Block zuerst nummeriert, daher lässt Code Lines ihn unverändert. Schalte eines von beiden ab. Nur Administratoren sehen dies."
  pick:
    start: "Codezeilen auswählen"
    menu: "Ausgewählte Zeilen"
    keys: "Pfeil auf und Pfeil ab bewegen die Auswahl, Umschalt erweitert sie, Bild auf und Bild ab wechseln den Block, Esc hebt sie auf."
    line: "Zeile %{from}"
    lines: "Zeilen %{from}–%{to}"
    copy_link: "Link"
    copy_lines: "Kopieren"
    quote: "Zitieren"
    clear: "Auswahl aufheben"
    link_copied: "Link kopiert"
    lines_copied: "Zeilen kopiert"
    copy_failed: "Kopieren fehlgeschlagen"
    quote_failed: "Zitieren fehlgeschlagen"
    changed: "Der Code wurde inzwischen geändert."
    extend: "Tippe für einen Bereich auf eine weitere Nummer."
  references:
    gone: "Diese Zeilen sind nicht mehr im Beitrag."
    code_by: "%{lines} im Code von %{username}"
    code_in_post: "%{lines} im Code von %{username} in Beitrag %{post}"
    code_in_topic: "%{lines} im Code von %{username} in Beitrag %{post} eines anderen Themas"
    go_to_lines: "Zum Code"
    other_number: "Im Text heißt sie Zeile %{number}."
    edited: "Der Beitrag mit dem Code wurde danach bearbeitet."
    more:
      one: "%{count} weitere Zeile"
      other: "%{count} weitere Zeilen"
    # An ordinal needs its article, since "14. Zeile" may span two sentences.
    mentions:
      line: "Zeile %{from}|Codezeile %{from}|Z. %{from}|der %{from}. Zeile|die %{from}. Zeile"
      lines: "Zeilen %{from}-%{to}|Zeilen %{from} bis %{to}|Zeile %{from} bis %{to}|Zeile %{from} bis Zeile %{to}|Codezeilen %{from}-%{to}|Codezeilen %{from} bis %{to}|Codezeile %{from} bis %{to}|Z. %{from} bis %{to}"
  changes:
    compare:
      post: "Mit Beitrag %{post} von %{username} vergleichen"
      block: "Mit Codeblock %{block} dieses Beitrags vergleichen"
    original:
      post: "Änderungen seit Beitrag %{post} von %{username}"
      block: "Änderungen seit Codeblock %{block} dieses Beitrags"
    removed: "Entfernt: %{text}"
    lines_changed:
      post:
        one: "%{count} Zeile seit Beitrag %{post} geändert"
        other: "%{count} Zeilen seit Beitrag %{post} geändert"
      block:
        one: "%{count} Zeile seit Block %{block} geändert"
        other: "%{count} Zeilen seit Block %{block} geändert"
    lines_removed:
      post:
        one: "%{count} Zeile seit Beitrag %{post} entfernt"
        other: "%{count} Zeilen seit Beitrag %{post} entfernt"
      block:
        one: "%{count} Zeile seit Block %{block} entfernt"
        other: "%{count} Zeilen seit Block %{block} entfernt"
    outdated:
      summary: "Anders als Beitrag %{post} (bearbeitet)"
      original: "Beitrag %{post} wurde danach bearbeitet. Von wem diese Änderungen stammen, ist daher unbekannt."
      removed: "Nur in Beitrag %{post}: %{text}"
  preferences:
    title: "Codeblöcke"
    instructions: "Diese Einstellungen gelten sofort und nur auf diesem Gerät."
    default: "Standard des Forums"
    numbers:
      label: "Zeilennummern"
      show: "Anzeigen"
      hide: "Ausblenden"
    overflow:
      label: "Lange Zeilen"
      scroll: "Scrollen"
      wrap: "Umbrechen"
  composer:
    convert: "Umwandeln"
    convertible: "Discourse kann die Kopfzeile dieses Blocks nicht vollständig lesen. Lesbar wäre:"
    unreadable: "Discourse kann die Kopfzeile dieses Blocks nicht lesen. Gib eine Sprache an (Buchstaben, Ziffern, + oder -) und danach jede Option einmal:"
    ignored: "„%{option}“ hat in diesem Forum keine Wirkung."
    out_of_range: "„%{option}“ liegt außerhalb dieses Blocks. Seine Zeilen sind:"
    bad_value:
      start: "„%{option}“ wird ignoriert. Gib eine ganze Zahl mit höchstens neun Ziffern an:"
      lines: "„%{option}“ wird ignoriert. Gib on oder off an:"
      overflow: "„%{option}“ wird ignoriert. Gib wrap oder scroll an:"
      title: "„%{option}“ wird ignoriert. Gib einen Titel an, mit %20 für ein Leerzeichen:"
      ranges: "„%{option}“ wird ignoriert. Gib Zeilennummern oder aufsteigende Bereiche an, getrennt durch Semikolons:"
    menu:
      mark: "Markieren"
      ins: "Neu"
      del: "Entfernt"
      clear: "Zurücksetzen"
      title: "Titel …"
    form:
      open: "Codeblock-Optionen"
      title: "Titel"
      start: "Erste Zeilennummer"
      apply: "Anwenden"
      pick: "Zeilen markieren …"
      bad_title: "Dieser Titel ist zu lang oder enthält ein Zeichen, das nicht angezeigt werden kann."
      bad_start: "Gib eine ganze Zahl mit höchstens neun Ziffern an."
    no_block: "Setze den Cursor zuerst in einen Codeblock. In Markdown ist das ein Block zwischen zwei Zeilen mit ```."
    not_editable: "Die Optionen dieses Blocks können hier nicht geändert werden. Bearbeite seine Kopfzeile im Markdown-Editor."
    rich_convertible: "Discourse kann die Kopfzeile dieses Blocks nicht vollständig lesen. Um sie umzuwandeln, öffne „Codeblock-Optionen“ in der Werkzeugleiste und wähle „Anwenden“."
    rich_unreadable: "Discourse kann die Kopfzeile dieses Blocks nicht lesen. Wechsle zum Markdown-Editor, um sie zu korrigieren."
    rich_limit: "Hier nicht nummeriert: Der Editor nummeriert bis zu %{limit} Codezeilen."
