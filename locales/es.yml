es:
  theme_metadata:
    description: "Numera las líneas de los bloques de código y permite a los lectores enlazarlas, copiarlas y citarlas."
    settings:
      show_line_numbers: "Numerar las líneas de los bloques de código. Los autores pueden cambiarlo en un bloque, y los lectores, en su propio dispositivo."
      long_lines: "Qué ocurre con una línea más ancha que su bloque: se desplaza hacia los lados (scroll) o continúa en más filas (wrap)."
      scroll_shadows: "Mostrar una sombra en cada lado de un bloque por el que quede código fuera de la vista."
      min_lines: "Los bloques con menos líneas que esta cantidad no se numeran."
      number_partial_quotes: "Numerar el código de una cita parcial aunque sus líneas no se encuentren en la publicación citada. Entonces cuenta desde 1, lo que puede no coincidir con esa publicación. Las citas completas y expandidas siempre se numeran."
      show_in_preview: "Numerar el código mientras se escribe, en la vista previa y en el editor de texto enriquecido. No afecta a las publicaciones."
      show_language: "Mostrar el lenguaje encima de los bloques que no tienen título."
      line_links: "Permitir que los lectores seleccionen líneas por su número para enlazarlas, copiarlas o citarlas."
      link_line_mentions: "Enlazar los errores, y expresiones como «línea 14», con las líneas de código a las que se refieren. Requiere line_links."
      show_changes: "Cuando se vuelve a publicar código con cambios, marcar las líneas cambiadas y ofrecer una comparación con la versión anterior."
      wrap_button: "Mostrar un botón para alternar entre desplazar y ajustar en los bloques con líneas largas."
      expand_button: "Mostrar un botón que abre un bloque alto en toda su altura."
      excluded_languages: "Los bloques en estos lenguajes no se modifican. Indica los lenguajes que otros componentes convierten en diagramas."
      max_lines: "Máximo de líneas de código que se numeran en una publicación. Un bloque que superaría este límite queda como lo muestra Discourse, con una nota breve."
  limit:
    lines: "Sin numerar: esta publicación supera el límite de líneas de código (%{limit})."
    blocks: "Sin numerar a partir de aquí: esta publicación supera el límite de bloques de código (%{limit})."
    markup: "Sin numerar: este bloque tiene demasiado formato que abarca varias líneas."
  wrap_button: "Ajustar las líneas largas"
  expand:
    open:
      one: "Mostrar %{count} línea completa"
      many: "Mostrar los %{count} de líneas"
      other: "Mostrar las %{count} líneas"
    close: "Mostrar menos"
  conflict: "Otro componente o un script pegado numeró antes este bloque, así que Code Lines no lo toca. Desactiva uno de los dos. Solo los administradores ven esto."
  pick:
    start: "Seleccionar líneas de código"
    menu: "Líneas seleccionadas"
    keys: "Arriba y Abajo mueven la selección, Mayús la amplía, Re Pág y Av Pág cambian de bloque y Esc la quita."
    line: "Línea %{from}"
    lines: "Líneas %{from}–%{to}"
    copy_link: "Enlace"
    copy_lines: "Copiar"
    quote: "Citar"
    clear: "Quitar selección"
    link_copied: "Enlace copiado"
    lines_copied: "Líneas copiadas"
    copy_failed: "No se pudo copiar"
    quote_failed: "No se pudo citar"
    changed: "El código ha cambiado desde entonces."
    extend: "Toca otro número para elegir un intervalo."
  references:
    gone: "Esas líneas ya no están en la publicación."
    code_by: "%{lines} del código de %{username}"
    code_in_post: "%{lines} del código de %{username} en la publicación %{post}"
    code_in_topic: "%{lines} del código de %{username} en la publicación %{post} de otro tema"
    go_to_lines: "Ir al código"
    other_number: "El texto la llama línea %{number}."
    edited: "La publicación del código se editó después de escribirse esto."
    more:
      one: "%{count} línea más"
      many: "%{count} de líneas más"
      other: "%{count} líneas más"
    # People often leave out the accent.
    mentions:
      line: "línea %{from}|linea %{from}"
      lines: "líneas %{from}-%{to}|líneas %{from} a %{to}|líneas %{from} a la %{to}|líneas %{from} al %{to}|líneas de la %{from} a la %{to}|línea %{from} a %{to}|línea %{from} a la %{to}|línea %{from} a la línea %{to}|línea %{from} hasta la %{to}|lineas %{from}-%{to}|lineas %{from} a %{to}|lineas %{from} a la %{to}|lineas %{from} al %{to}|lineas de la %{from} a la %{to}|linea %{from} a %{to}|linea %{from} a la %{to}|linea %{from} a la linea %{to}|linea %{from} hasta la %{to}"
  changes:
    compare:
      post: "Comparar con la publicación %{post} de %{username}"
      block: "Comparar con el bloque de código %{block} de esta publicación"
    original:
      post: "Cambios desde la publicación %{post} de %{username}"
      block: "Cambios desde el bloque de código %{block} de esta publicación"
    removed: "Eliminado: %{text}"
    lines_changed:
      post:
        one: "%{count} línea cambiada desde el post %{post}"
        many: "%{count} de líneas cambiadas desde el post %{post}"
        other: "%{count} líneas cambiadas desde el post %{post}"
      block:
        one: "%{count} línea cambiada desde el bloque %{block}"
        many: "%{count} de líneas cambiadas desde el bloque %{block}"
        other: "%{count} líneas cambiadas desde el bloque %{block}"
    lines_removed:
      post:
        one: "%{count} línea eliminada del post %{post}"
        many: "%{count} de líneas eliminadas del post %{post}"
        other: "%{count} líneas eliminadas del post %{post}"
      block:
        one: "%{count} línea eliminada del bloque %{block}"
        many: "%{count} de líneas eliminadas del bloque %{block}"
        other: "%{count} líneas eliminadas del bloque %{block}"
    outdated:
      summary: "Difiere del post %{post}, editado después"
      original: "La publicación %{post} se editó después de escribirse esto, así que no se sabe quién hizo estos cambios."
      removed: "Solo en la publicación %{post}: %{text}"
  preferences:
    title: "Bloques de código"
    instructions: "Estas opciones se aplican al instante y solo en este dispositivo."
    default: "Predeterminado del foro"
    numbers:
      label: "Números de línea"
      show: "Mostrar"
      hide: "Ocultar"
    overflow:
      label: "Líneas largas"
      scroll: "Desplazar"
      wrap: "Ajustar"
  composer:
    convert: "Convertir"
    convertible: "Discourse no puede leer todo el encabezado de este bloque. Sí puede leer:"
    unreadable: "Discourse no puede leer el encabezado de este bloque. Indica un lenguaje (letras, dígitos, + o -) y después cada opción una sola vez:"
    ignored: "«%{option}» no tiene efecto en este foro."
    out_of_range: "«%{option}» queda fuera de este bloque. Sus líneas son:"
    bad_value:
      start: "«%{option}» se ignora. Indica un número entero de hasta nueve dígitos:"
      lines: "«%{option}» se ignora. Indica on u off:"
      overflow: "«%{option}» se ignora. Indica wrap o scroll:"
      title: "«%{option}» se ignora. Indica un título, con %20 en lugar de cada espacio:"
      ranges: "«%{option}» se ignora. Indica números de línea o intervalos ascendentes, separados por punto y coma:"
    menu:
      mark: "Marcar"
      ins: "Añadido"
      del: "Eliminado"
      clear: "Desmarcar"
      title: "Título…"
    form:
      open: "Opciones del bloque de código"
      title: "Título"
      start: "Número de la primera línea"
      apply: "Aplicar"
      pick: "Marcar líneas…"
      bad_title: "Este título es demasiado largo o contiene un carácter que no se puede mostrar."
      bad_start: "Indica un número entero de hasta nueve dígitos."
    no_block: "Coloca primero el cursor en un bloque de código. En Markdown, es un bloque entre dos líneas de ```."
    not_editable: "Las opciones de este bloque no se pueden cambiar aquí. Edita su encabezado en el editor Markdown."
    rich_convertible: "Discourse no puede leer todo el encabezado de este bloque. Para convertirlo, abre «Opciones del bloque de código» en la barra de herramientas y pulsa «Aplicar»."
    rich_unreadable: "Discourse no puede leer el encabezado de este bloque. Cambia al editor Markdown para corregirlo."
    rich_limit: "Sin numerar aquí: el editor numera hasta %{limit} líneas de código."
