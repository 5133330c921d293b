# frozen_string_literal: true

module PageObjects
  module Components
    # The comparison of a post's only code block with its original.
    class CodeLinesComparison < PageObjects::Components::Base
      def initialize(post)
        @cooked = "article[data-post-id='#{post.id}'] .cooked"
      end

      def toggle
        find("#{@cooked} .lines-compare-cmd").click
      end

      def follow_link
        find("#{@cooked} .lines-original").shadow_root.find("a").click
      end

      def select_post
        find(@cooked).execute_script("getSelection().selectAllChildren(this)")
      end

      def has_button_named?(name)
        has_css?("#{@cooked} .lines-compare-cmd[aria-label='#{name}']")
      end

      def has_removed_lines?(texts)
        all("#{@cooked} .lines-removed", count: texts.size).map { _1["aria-label"] } ==
          texts.map { "Removed: #{_1}" }
      end

      def closed?
        has_no_css?("#{@cooked} :is(.lines-removed, .lines-original)")
      end
    end
  end
end
