pt_BR:
  theme_metadata:
    description: "Numera as linhas dos blocos de código e permite que os leitores as copiem, citem e criem links para elas."
    settings:
      show_line_numbers: "Numerar as linhas dos blocos de código. Os autores podem mudar isso em um bloco, e os leitores, no próprio dispositivo."
      long_lines: "O que acontece com uma linha mais larga que o bloco: rolagem lateral (scroll) ou quebra de linha (wrap)."
      scroll_shadows: "Exibir uma sombra em cada lado do bloco em que a rolagem oculta parte do código."
      min_lines: "Blocos com menos linhas do que isso não são numerados."
      number_partial_quotes: "Numerar o código de uma citação parcial mesmo que suas linhas não sejam encontradas na postagem citada. Ele então conta a partir de 1, o que pode não corresponder a essa postagem. Citações completas e expandidas são sempre numeradas."
      show_in_preview: "Numerar o código enquanto ele é escrito, na pré-visualização e no editor de rich text. As postagens não são afetadas."
      show_language: "Exibir a linguagem acima dos blocos sem título."
      line_links: "Permitir que os leitores selecionem linhas pelos números para copiá-las, citá-las ou criar links para elas."
      link_line_mentions: "Vincular erros, e expressões como “linha 14”, às linhas de código a que se referem. Requer line_links."
      show_changes: "Quando um código é postado de novo com alterações, marcar as linhas alteradas e oferecer uma comparação com a versão anterior."
      wrap_button: "Exibir um botão que alterna entre rolagem e quebra de linha nos blocos com linhas longas."
      expand_button: "Exibir um botão que abre um bloco alto por inteiro."
      excluded_languages: "Blocos nestas linguagens não são alterados. Liste as linguagens que outros componentes transformam em diagramas."
      max_lines: "Máximo de linhas de código numeradas em uma postagem. Um bloco que ultrapassaria esse limite fica como o Discourse o exibe, com uma breve nota."
  limit:
    lines: "Sem numeração: esta postagem ultrapassa o limite de linhas de código (%{limit})."
    blocks: "Sem numeração a partir daqui: esta postagem ultrapassa o limite de blocos de código (%{limit})."
    markup: "Sem numeração: este bloco tem formatação demais abrangendo várias linhas."
  wrap_button: "Quebrar linhas longas"
  expand:
    open:
      one: "Exibir %{count} linha inteira"
      many: "Exibir os %{count} de linhas"
      other: "Exibir as %{count} linhas"
    close: "Exibir menos"
  conflict: "Outro componente ou um script colado numerou este bloco antes, por isso o Code Lines não o altera. Desative um dos dois. Somente administradores veem isto."
  pick:
    start: "Selecionar linhas de código"
    menu: "Linhas selecionadas"
    keys: "As setas para cima e para baixo movem a seleção, Shift a estende, Page Up e Page Down mudam de bloco e Esc a limpa."
    line: "Linha %{from}"
    lines: "Linhas %{from}–%{to}"
    copy_link: "Link"
    copy_lines: "Copiar"
    quote: "Citação"
    clear: "Limpar seleção"
    link_copied: "Link copiado"
    lines_copied: "Linhas copiadas"
    copy_failed: "Não foi possível copiar"
    quote_failed: "Não foi possível citar"
    changed: "O código mudou desde então."
    extend: "Toque em outro número para escolher um intervalo."
  references:
    gone: "Essas linhas não estão mais na postagem."
    code_by: "%{lines} do código de %{username}"
    code_in_post: "%{lines} do código de %{username} na postagem %{post}"
    code_in_topic: "%{lines} do código de %{username} na postagem %{post} de outro tópico"
    go_to_lines: "Ir para o código"
    other_number: "O texto a chama de linha %{number}."
    edited: "A postagem do código foi editada depois que isto foi escrito."
    more:
      one: "Mais %{count} linha"
      many: "Mais %{count} de linhas"
      other: "Mais %{count} linhas"
    mentions:
      line: "linha %{from}|%{from}ª linha"
      lines: "linhas %{from}-%{to}|linhas %{from} a %{to}|linhas %{from} à %{to}|linhas %{from} até %{to}|linha %{from} a %{to}|linha %{from} à %{to}|linha %{from} à linha %{to}|linha %{from} até %{to}|linha %{from} até a %{to}|linha %{from} até a linha %{to}"
  changes:
    compare:
      post: "Comparar com a postagem %{post} de %{username}"
      block: "Comparar com o bloco de código %{block} desta postagem"
    original:
      post: "Alterações desde a postagem %{post} de %{username}"
      block: "Alterações desde o bloco de código %{block} desta postagem"
    removed: "Removido: %{text}"
    lines_changed:
      post:
        one: "%{count} linha alterada desde o post %{post}"
        many: "%{count} de linhas alteradas desde o post %{post}"
        other: "%{count} linhas alteradas desde o post %{post}"
      block:
        one: "%{count} linha alterada desde o bloco %{block}"
        many: "%{count} de linhas alteradas desde o bloco %{block}"
        other: "%{count} linhas alteradas desde o bloco %{block}"
    lines_removed:
      post:
        one: "%{count} linha removida do post %{post}"
        many: "%{count} de linhas removidas do post %{post}"
        other: "%{count} linhas removidas do post %{post}"
      block:
        one: "%{count} linha removida do bloco %{block}"
        many: "%{count} de linhas removidas do bloco %{block}"
        other: "%{count} linhas removidas do bloco %{block}"
    outdated:
      summary: "Difere do post %{post}, editado depois"
      original: "A postagem %{post} foi editada depois que isto foi escrito, então não se sabe quem fez estas alterações."
      removed: "Somente na postagem %{post}: %{text}"
  preferences:
    title: "Blocos de código"
    instructions: "Estas opções são aplicadas na hora, apenas neste dispositivo."
    default: "Padrão do fórum"
    numbers:
      label: "Números de linha"
      show: "Exibir"
      hide: "Ocultar"
    overflow:
      label: "Linhas longas"
      scroll: "Rolar"
      wrap: "Quebrar"
  composer:
    convert: "Converter"
    convertible: "O Discourse não consegue ler todo o cabeçalho deste bloco. Ele consegue ler:"
    unreadable: "O Discourse não consegue ler o cabeçalho deste bloco. Informe uma linguagem (letras, dígitos, + ou -) e depois cada opção uma única vez:"
    ignored: "“%{option}” não tem efeito neste fórum."
    out_of_range: "“%{option}” está fora deste bloco. As linhas dele são:"
    bad_value:
      start: "“%{option}” é ignorado. Informe um número inteiro de até nove dígitos:"
      lines: "“%{option}” é ignorado. Informe on ou off:"
      overflow: "“%{option}” é ignorado. Informe wrap ou scroll:"
      title: "“%{option}” é ignorado. Informe um título, com %20 no lugar de cada espaço:"
      ranges: "“%{option}” é ignorado. Informe números de linha ou intervalos crescentes, separados por ponto e vírgula:"
    menu:
      mark: "Marcar"
      ins: "Incluído"
      del: "Removido"
      clear: "Desmarcar"
      title: "Título…"
    form:
      open: "Opções do bloco de código"
      title: "Título"
      start: "Número da primeira linha"
      apply: "Aplicar"
      pick: "Marcar linhas…"
      bad_title: "Este título é longo demais ou tem um caractere que não pode ser exibido."
      bad_start: "Informe um número inteiro de até nove dígitos."
    no_block: "Primeiro, coloque o cursor em um bloco de código. Em Markdown, é um bloco entre duas linhas de ```."
    not_editable: "As opções deste bloco não podem ser alteradas aqui. Edite o cabeçalho dele no editor Markdown."
    rich_convertible: "O Discourse não consegue ler todo o cabeçalho deste bloco. Para convertê-lo, abra “Opções do bloco de código” na barra de ferramentas e pressione “Aplicar”."
    rich_unreadable: "O Discourse não consegue ler o cabeçalho deste bloco. Mude para o editor Markdown para corrigi-lo."
    rich_limit: "Sem numeração aqui: o editor numera até %{limit} linhas de código."
