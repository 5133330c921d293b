fr:
  theme_metadata:
    description: "Numérote les lignes des blocs de code et permet aux lecteurs de les copier, de les citer et de créer un lien vers elles."
    settings:
      show_line_numbers: "Numéroter les lignes des blocs de code. Les auteurs peuvent modifier ce choix pour un bloc, et les lecteurs pour leur propre appareil."
      long_lines: "Comportement d'une ligne plus large que son bloc : défilement horizontal (scroll) ou retour à la ligne (wrap)."
      scroll_shadows: "Afficher une ombre de chaque côté d'un bloc où le défilement masque du code."
      min_lines: "Les blocs qui comptent moins de lignes ne sont pas numérotés."
      number_partial_quotes: "Numéroter le code d'une citation partielle même si ses lignes sont introuvables dans le message cité. Il compte alors à partir de 1, ce qui peut ne pas correspondre à ce message. Les citations complètes et développées sont toujours numérotées."
      show_in_preview: "Numéroter le code pendant la rédaction, dans l'aperçu et dans l'éditeur de texte enrichi. Sans effet sur les messages."
      show_language: "Afficher le langage au-dessus des blocs sans titre."
      line_links: "Permettre aux lecteurs de sélectionner des lignes par leur numéro, puis de les copier, de les citer ou de créer un lien vers elles."
      link_line_mentions: "Lier les erreurs, et les mots tels que « ligne 14 », aux lignes de code qu'ils désignent. Nécessite line_links."
      show_changes: "Lorsque du code est publié à nouveau avec des modifications, signaler les lignes modifiées et proposer une comparaison avec la version précédente."
      wrap_button: "Afficher un bouton pour basculer entre défilement et retour à la ligne sur les blocs aux lignes longues."
      expand_button: "Afficher un bouton qui ouvre un bloc long sur toute sa hauteur."
      excluded_languages: "Les blocs dans ces langages ne sont pas modifiés. Indiquez les langages que d'autres composants transforment en diagrammes."
      max_lines: "Nombre maximal de lignes de code à numéroter dans un message. Un bloc qui dépasserait cette limite reste tel que Discourse l'affiche, avec une courte note."
  limit:
    lines: "Non numéroté : ce message dépasse la limite de lignes de code (%{limit})."
    blocks: "Non numéroté à partir d'ici : ce message dépasse la limite de blocs de code (%{limit})."
    markup: "Non numéroté : trop de mises en forme s'étendent sur plusieurs lignes de ce bloc."
  wrap_button: "Retour à la ligne automatique"
  expand:
    open:
      one: "Afficher %{count} ligne entière"
      many: "Afficher les %{count} de lignes"
      other: "Afficher les %{count} lignes"
    close: "Afficher moins"
  conflict: "Un autre composant ou un script collé a numéroté ce bloc en premier, donc Code Lines n'y touche pas. Désactivez l'un des deux. Seuls les administrateurs voient ceci."
  pick:
    start: "Sélectionner des lignes de code"
    menu: "Lignes sélectionnées"
    keys: "Haut et Bas déplacent la sélection, Maj l'étend, Page précédente et Page suivante changent de bloc, Échap l'annule."
    line: "Ligne %{from}"
    lines: "Lignes %{from}–%{to}"
    copy_link: "Lien"
    copy_lines: "Copier"
    quote: "Citer"
    clear: "Désélectionner"
    link_copied: "Lien copié"
    lines_copied: "Lignes copiées"
    copy_failed: "Impossible de copier"
    quote_failed: "Impossible de citer"
    changed: "Le code a changé depuis."
    extend: "Touchez un autre numéro pour choisir une plage."
  references:
    gone: "Ces lignes ne figurent plus dans le message."
    code_by: "%{lines} du code de %{username}"
    code_in_post: "%{lines} du code de %{username} dans le message %{post}"
    code_in_topic: "%{lines} du code de %{username} dans le message %{post} d'un autre sujet"
    go_to_lines: "Aller au code"
    other_number: "Le texte l'appelle ligne %{number}."
    edited: "Le message contenant le code a été modifié depuis."
    more:
      one: "%{count} ligne de plus"
      many: "%{count} de lignes de plus"
      other: "%{count} lignes de plus"
    mentions:
      line: "ligne %{from}|ligne n°%{from}|ligne n° %{from}|%{from}e ligne|%{from}ème ligne"
      lines: "lignes %{from}-%{to}|lignes %{from} à %{to}|lignes %{from} a %{to}|ligne %{from} à %{to}|ligne %{from} à la ligne %{to}"
  changes:
    compare:
      post: "Comparer avec le message %{post} de %{username}"
      block: "Comparer avec le bloc de code %{block} de ce message"
    original:
      post: "Modifications depuis le message %{post} de %{username}"
      block: "Modifications depuis le bloc de code %{block} de ce message"
    removed: "Supprimé : %{text}"
    lines_changed:
      post:
        one: "%{count} ligne diffère du message %{post}"
        many: "%{count} de lignes diffèrent du message %{post}"
        other: "%{count} lignes diffèrent du message %{post}"
      block:
        one: "%{count} ligne diffère du bloc %{block}"
        many: "%{count} de lignes diffèrent du bloc %{block}"
        other: "%{count} lignes diffèrent du bloc %{block}"
    lines_removed:
      post:
        one: "%{count} ligne retirée du message %{post}"
        many: "%{count} de lignes retirées du message %{post}"
        other: "%{count} lignes retirées du message %{post}"
      block:
        one: "%{count} ligne retirée du bloc %{block}"
        many: "%{count} de lignes retirées du bloc %{block}"
        other: "%{count} lignes retirées du bloc %{block}"
    outdated:
      summary: "Diffère du message %{post} (modifié)"
      original: "Le message %{post} a été modifié depuis : on ne sait donc pas qui a fait ces changements."
      removed: "Seulement dans le message %{post} : %{text}"
  preferences:
    title: "Blocs de code"
    instructions: "Ces choix s'appliquent immédiatement, sur cet appareil uniquement."
    default: "Réglage du forum"
    numbers:
      label: "Numéros de ligne"
      show: "Afficher"
      hide: "Masquer"
    overflow:
      label: "Lignes longues"
      scroll: "Défilement"
      wrap: "Retour à la ligne"
  composer:
    convert: "Convertir"
    convertible: "Discourse ne peut pas lire tout l'en-tête de ce bloc. Il peut lire :"
    unreadable: "Discourse ne peut pas lire l'en-tête de ce bloc. Indiquez un langage (lettres, chiffres, + ou -), puis chaque option une seule fois :"
    ignored: "« %{option} » n'a aucun effet sur ce forum."
    out_of_range: "« %{option} » est en dehors de ce bloc. Ses lignes sont :"
    bad_value:
      start: "« %{option} » est ignoré. Indiquez un nombre entier de neuf chiffres au plus :"
      lines: "« %{option} » est ignoré. Indiquez on ou off :"
      overflow: "« %{option} » est ignoré. Indiquez wrap ou scroll :"
      title: "« %{option} » est ignoré. Indiquez un titre, avec %20 pour chaque espace :"
      ranges: "« %{option} » est ignoré. Indiquez des numéros de ligne ou des plages croissantes, séparés par des points-virgules :"
    menu:
      mark: "Marquer"
      ins: "Ajouté"
      del: "Supprimé"
      clear: "Réinitialiser"
      title: "Titre…"
    form:
      open: "Options du bloc de code"
      title: "Titre"
      start: "Numéro de la première ligne"
      apply: "Appliquer"
      pick: "Marquer des lignes…"
      bad_title: "Ce titre est trop long ou contient un caractère impossible à afficher."
      bad_start: "Indiquez un nombre entier de neuf chiffres au plus."
    no_block: "Placez d'abord le curseur dans un bloc de code. En Markdown, c'est un bloc entre deux lignes de ```."
    not_editable: "Les options de ce bloc ne peuvent pas être modifiées ici. Modifiez son en-tête dans l'éditeur Markdown."
    rich_convertible: "Discourse ne peut pas lire tout l'en-tête de ce bloc. Pour le convertir, ouvrez « Options du bloc de code » dans la barre d'outils et choisissez « Appliquer »."
    rich_unreadable: "Discourse ne peut pas lire l'en-tête de ce bloc. Passez à l'éditeur Markdown pour le corriger."
    rich_limit: "Non numéroté ici : l'éditeur numérote jusqu'à %{limit} lignes de code."
