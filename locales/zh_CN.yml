zh_CN:
  theme_metadata:
    description: "为代码块添加行号，并让读者可以链接、复制和引用代码行。"
    settings:
      show_line_numbers: "为代码块显示行号。作者可以为单个代码块更改此设置，读者可以在自己的设备上更改。"
      long_lines: "代码行比代码块宽时的显示方式：横向滚动 (scroll) 或自动换行 (wrap)。"
      scroll_shadows: "代码滚动到可见区域之外时，在代码块的相应一侧显示阴影。"
      min_lines: "行数少于此值的代码块不显示行号。"
      number_partial_quotes: "即使在被引用的帖子中找不到对应的行，也为部分引用中的代码编号。此时从 1 开始计数，可能与该帖子不一致。完整引用和展开的引用始终会编号。"
      show_in_preview: "编写代码时，在预览和富文本编辑器中显示行号。不影响帖子。"
      show_language: "在没有标题的代码块上方显示语言名称。"
      line_links: "允许读者通过行号选择代码行，然后链接、复制或引用。"
      link_line_mentions: "将错误信息以及“第14行”之类的文字链接到所指的代码行。需要启用 line_links。"
      show_changes: "代码修改后再次发布时，标出更改的行，并提供与早先版本的比较。"
      wrap_button: "在含有长行的代码块上显示按钮，用于在滚动和自动换行之间切换。"
      expand_button: "显示用于将较高的代码块完整展开的按钮。"
      excluded_languages: "这些语言的代码块保持原样。请列出会被其他组件转换为图表的语言。"
      max_lines: "一个帖子中最多为多少行代码显示行号。会超出此上限的代码块将保持 Discourse 原有的显示方式，并附上简短说明。"
  limit:
    lines: "未显示行号：此帖子超出了代码行数上限 (%{limit})。"
    blocks: "从此处起未显示行号：此帖子超出了代码块数量上限 (%{limit})。"
    markup: "未显示行号：此代码块中跨行的格式过多。"
  wrap_button: "长行自动换行"
  expand:
    open:
      other: "显示全部 %{count} 行"
    close: "收起"
  conflict: "另一个组件或粘贴的脚本已先为此代码块添加行号，因此 Code Lines 不再处理它。请停用其中之一。仅管理员可见。"
  pick:
    start: "选择代码行"
    menu: "所选代码行"
    keys: "上下方向键移动，Shift 扩展选择，Page Up 和 Page Down 切换代码块，Esc 清除选择。"
    line: "第 %{from} 行"
    lines: "第 %{from}–%{to} 行"
    copy_link: "复制链接"
    copy_lines: "复制代码"
    quote: "引用"
    clear: "清除选择"
    link_copied: "链接已复制"
    lines_copied: "代码已复制"
    copy_failed: "无法复制"
    quote_failed: "无法引用"
    changed: "代码此后已更改。"
    extend: "点按另一个行号可选择范围。"
  references:
    gone: "帖子中已没有这些代码行。"
    code_by: "%{username} 的代码%{lines}"
    code_in_post: "帖子 %{post} 中 %{username} 的代码%{lines}"
    code_in_topic: "另一话题的帖子 %{post} 中 %{username} 的代码%{lines}"
    go_to_lines: "转到代码"
    other_number: "文中称其为第 %{number} 行。"
    edited: "代码所在的帖子在此之后被编辑过。"
    more:
      other: "还有 %{count} 行"
    # Without 第, "14行" is a count of lines.
    mentions:
      line: "第%{from}行"
      lines: "第%{from}-%{to}行|第%{from}行-%{to}行|第%{from}行-第%{to}行|第%{from}到%{to}行|第%{from}到第%{to}行|第%{from}行到%{to}行|第%{from}行到第%{to}行|第%{from}至%{to}行|第%{from}至第%{to}行|第%{from}行至%{to}行|第%{from}行至第%{to}行"
  changes:
    compare:
      post: "与 %{username} 的帖子 %{post} 比较"
      block: "与此帖子的代码块 %{block} 比较"
    original:
      post: "相对于 %{username} 的帖子 %{post} 的更改"
      block: "相对于此帖子的代码块 %{block} 的更改"
    removed: "已删除：%{text}"
    lines_changed:
      post:
        other: "相对于帖子 %{post} 更改了 %{count} 行"
      block:
        other: "相对于代码块 %{block} 更改了 %{count} 行"
    lines_removed:
      post:
        other: "相对于帖子 %{post} 删除了 %{count} 行"
      block:
        other: "相对于代码块 %{block} 删除了 %{count} 行"
    outdated:
      summary: "与后来编辑过的帖子 %{post} 不同"
      original: "帖子 %{post} 在此之后被编辑过，因此无法确定这些更改出自谁。"
      removed: "仅在帖子 %{post} 中：%{text}"
  preferences:
    title: "代码块"
    instructions: "这些选项会立即生效，且仅适用于此设备。"
    default: "论坛默认"
    numbers:
      label: "行号"
      show: "显示"
      hide: "隐藏"
    overflow:
      label: "长行"
      scroll: "滚动"
      wrap: "自动换行"
  composer:
    convert: "转换"
    convertible: "Discourse 无法完整读取此代码块的头部。可以读取的写法："
    unreadable: "Discourse 无法读取此代码块的头部。请先指定语言（字母、数字、+ 或 -），再指定选项，每个选项仅限一次："
    ignored: "“%{option}”在此论坛上不起作用。"
    out_of_range: "“%{option}”超出了此代码块的范围。其行号为："
    bad_value:
      start: "“%{option}”已被忽略。请指定不超过九位的整数："
      lines: "“%{option}”已被忽略。请指定 on 或 off："
      overflow: "“%{option}”已被忽略。请指定 wrap 或 scroll："
      title: "“%{option}”已被忽略。请指定标题，并用 %20 代替空格："
      ranges: "“%{option}”已被忽略。请指定行号或从小到大的范围，并用英文分号分隔："
    menu:
      mark: "标记"
      ins: "已添加"
      del: "已移除"
      clear: "清除标记"
      title: "标题…"
    form:
      open: "代码块选项"
      title: "标题"
      start: "起始行号"
      apply: "应用"
      pick: "标记代码行…"
      bad_title: "此标题过长，或含有无法显示的字符。"
      bad_start: "请指定不超过九位的整数。"
    no_block: "请先将光标放在代码块中。在 Markdown 中，代码块是两行 ``` 之间的内容。"
    not_editable: "无法在此处更改此代码块的选项。请在 Markdown 编辑器中编辑其头部。"
    rich_convertible: "Discourse 无法完整读取此代码块的头部。要进行转换，请从工具栏打开“代码块选项”，然后点击“应用”。"
    rich_unreadable: "Discourse 无法读取此代码块的头部。请切换到 Markdown 编辑器进行更正。"
    rich_limit: "此处未显示行号：编辑器最多为 %{limit} 行代码显示行号。"
