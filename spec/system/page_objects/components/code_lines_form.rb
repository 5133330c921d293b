# frozen_string_literal: true

module PageObjects
  module Components
    # The form for a code block's options, in the composer.
    class CodeLinesForm < PageObjects::Components::Base
      SELECTOR = ".code-lines-form"

      def open
        find(".d-editor-button-bar .options").click
        click_button("Code block options")
      end

      def apply(values)
        values.each do |name, value|
          control = find("#{SELECTOR} [name=#{name}]")
          control.tag_name == "select" ? control.select(value) : control.fill_in(with: value)
        end

        find(SELECTOR).click_button("Apply")
      end

      def has_error?(name, text)
        has_css?("#{SELECTOR} [data-name=#{name}] .form-kit__errors", text:)
      end
    end
  end
end
