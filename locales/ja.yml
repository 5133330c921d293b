ja:
  theme_metadata:
    description: "コードブロックに行番号を付け、閲覧者が行へのリンク作成、コピー、引用を行えるようにします。"
    settings:
      show_line_numbers: "コードブロックに行番号を付けます。投稿者はブロックごとに、閲覧者は自分のデバイスごとに変更できます。"
      long_lines: "ブロックの幅を超える行の表示方法です。横にスクロールする (scroll) か、折り返します (wrap)。"
      scroll_shadows: "スクロールでコードが隠れている側のブロックの端に影を表示します。"
      min_lines: "行数がこれより少ないブロックには行番号を付けません。"
      number_partial_quotes: "引用元の投稿で該当する行が見つからない場合も、部分引用のコードに行番号を付けます。その場合は 1 から数えるため、引用元と一致しないことがあります。全文引用と展開された引用には常に行番号が付きます。"
      show_in_preview: "入力中のコードに、プレビューとリッチテキストエディターで行番号を付けます。投稿には影響しません。"
      show_language: "タイトルのないブロックの上に言語名を表示します。"
      line_links: "閲覧者が行番号で行を選択し、リンク作成、コピー、引用を行えるようにします。"
      link_line_mentions: "エラーや「14行目」などの語句を、該当するコードの行にリンクします。line_links が必要です。"
      show_changes: "コードが変更されて再投稿されたとき、変更された行に印を付け、以前の版と比較できるようにします。"
      wrap_button: "長い行があるブロックに、スクロールと折り返しを切り替えるボタンを表示します。"
      expand_button: "縦に長いブロックを全体の高さまで開くボタンを表示します。"
      excluded_languages: "これらの言語のブロックは変更しません。他のコンポーネントが図に変換する言語を指定してください。"
      max_lines: "1 件の投稿で行番号を付けるコードの最大行数です。この上限を超えるブロックは Discourse の表示のままとなり、短い注記が付きます。"
  limit:
    lines: "行番号なし: この投稿はコードの行数の上限 (%{limit}) を超えています。"
    blocks: "これ以降は行番号なし: この投稿はコードブロック数の上限 (%{limit}) を超えています。"
    markup: "行番号なし: このブロックには複数の行にまたがる書式が多すぎます。"
  wrap_button: "長い行を折り返す"
  expand:
    open:
      other: "%{count} 行すべてを表示"
    close: "表示を減らす"
  conflict: "別のコンポーネントまたは貼り付けられたスクリプトが先に行番号を付けたため、Code Lines はこのブロックを変更しません。どちらか一方を無効にしてください。これは管理者にのみ表示されます。"
  pick:
    start: "コードの行を選択"
    menu: "選択した行"
    keys: "上下キーで移動、Shift で範囲を拡張、Page Up と Page Down でブロックを切り替え、Esc で選択を解除します。"
    line: "%{from} 行目"
    lines: "%{from}〜%{to} 行目"
    copy_link: "リンク"
    copy_lines: "コピー"
    quote: "引用"
    clear: "選択を解除"
    link_copied: "リンクをコピーしました"
    lines_copied: "行をコピーしました"
    copy_failed: "コピーできませんでした"
    quote_failed: "引用できませんでした"
    changed: "コードはその後変更されています。"
    extend: "別の番号をタップすると範囲を選択できます。"
  references:
    gone: "これらの行はもう投稿にありません。"
    code_by: "%{username} のコードの %{lines}"
    code_in_post: "投稿 %{post} にある %{username} のコードの %{lines}"
    code_in_topic: "別のトピックの投稿 %{post} にある %{username} のコードの %{lines}"
    go_to_lines: "コードに移動"
    other_number: "本文では %{number} 行目と書かれています。"
    edited: "これが書かれた後に、コードの投稿が編集されています。"
    more:
      other: "他 %{count} 行"
    # Without 目, "14行" is a count of lines.
    mentions:
      line: "%{from}行目"
      lines: "%{from}〜%{to}行目|%{from}行〜%{to}行目|%{from}行目〜%{to}行目|%{from}から%{to}行目|%{from}行から%{to}行目|%{from}行目から%{to}行目"
  changes:
    compare:
      post: "%{username} の投稿 %{post} と比較"
      block: "この投稿のコードブロック %{block} と比較"
    original:
      post: "%{username} の投稿 %{post} からの変更"
      block: "この投稿のコードブロック %{block} からの変更"
    removed: "削除: %{text}"
    lines_changed:
      post:
        other: "投稿 %{post} から %{count} 行を変更"
      block:
        other: "ブロック %{block} から %{count} 行を変更"
    lines_removed:
      post:
        other: "投稿 %{post} から %{count} 行を削除"
      block:
        other: "ブロック %{block} から %{count} 行を削除"
    outdated:
      summary: "後で編集された投稿 %{post} との差分"
      original: "これが書かれた後に投稿 %{post} が編集されたため、誰による変更かはわかりません。"
      removed: "投稿 %{post} のみ: %{text}"
  preferences:
    title: "コードブロック"
    instructions: "これらの設定は、このデバイスにのみすぐに適用されます。"
    default: "フォーラムのデフォルト"
    numbers:
      label: "行番号"
      show: "表示"
      hide: "非表示"
    overflow:
      label: "長い行"
      scroll: "スクロール"
      wrap: "折り返し"
  composer:
    convert: "変換"
    convertible: "Discourse はこのブロックのヘッダーの一部を読み取れません。次の形式なら読み取れます:"
    unreadable: "Discourse はこのブロックのヘッダーを読み取れません。言語 (英字、数字、+、-) に続けて、各オプションを 1 回ずつ指定してください:"
    ignored: "「%{option}」はこのフォーラムでは効果がありません。"
    out_of_range: "「%{option}」はこのブロックの範囲外です。このブロックの行:"
    bad_value:
      start: "「%{option}」は無視されます。9 桁までの整数を指定してください:"
      lines: "「%{option}」は無視されます。on または off を指定してください:"
      overflow: "「%{option}」は無視されます。wrap または scroll を指定してください:"
      title: "「%{option}」は無視されます。スペースを %20 に置き換えてタイトルを指定してください:"
      ranges: "「%{option}」は無視されます。行番号または昇順の範囲をセミコロンで区切って指定してください:"
    menu:
      mark: "マーク"
      ins: "追加行"
      del: "削除行"
      clear: "マーク解除"
      title: "タイトル…"
    form:
      open: "コードブロックのオプション"
      title: "タイトル"
      start: "開始行番号"
      apply: "適用"
      pick: "行をマーク…"
      bad_title: "タイトルが長すぎるか、表示できない文字が含まれています。"
      bad_start: "9 桁までの整数を指定してください。"
    no_block: "先にコードブロック内にカーソルを置いてください。Markdown では、2 つの ``` の行で囲まれた部分です。"
    not_editable: "このブロックのオプションはここでは変更できません。Markdown エディターでヘッダーを編集してください。"
    rich_convertible: "Discourse はこのブロックのヘッダーの一部を読み取れません。変換するには、ツールバーから「コードブロックのオプション」を開き、「適用」を押してください。"
    rich_unreadable: "Discourse はこのブロックのヘッダーを読み取れません。Markdown エディターに切り替えて修正してください。"
    rich_limit: "ここでは行番号なし: エディターで行番号が付くコードは %{limit} 行までです。"
