import Component from "@glimmer/component";
import { fn, get, hash } from "@ember/helper";
import { on } from "@ember/modifier";
import { action } from "@ember/object";
import { trackedObject } from "@ember/reactive/collections";

const same = (a, b) => a === b;

const Option = <template>
  <option selected={{same @value @chosen}} value={{@value}}>{{yield}}</option>
</template>;

const Input = <template>
  <input value={{@value}} {{on "input" @set}} />
</template>;

const Select = <template>
  <select {{on "input" @set}}>
    {{yield (hash Option=(component Option chosen=@value))}}
  </select>
</template>;

const Actions = <template>
  <div class="form-kit__actions">{{yield}}</div>
</template>;

class Field extends Component {
  Control = { input: Input, select: Select }[this.args.type];

  constructor(owner, args) {
    super(owner, args);
    args.form.fields.push(args);
  }

  <template>
    <div class="form-kit__field" data-name={{@name}}>
      <label class="form-kit__field">
        {{@title}}
        {{yield
          (hash
            Control=(component
              this.Control
              value=(get @form.values @name)
              set=(fn @form.set @name)
            )
          )
        }}
      </label>
      <p class="form-kit__errors">{{get @form.errors @name}}</p>
    </div>
  </template>
}

/** FormKit as it is from 2026.3, where a field has a `@type` and a `Control`. */
export default class Form extends Component {
  fields = [];
  values = trackedObject({ ...this.args.data });
  errors = trackedObject({});

  @action
  set(name, { target }) {
    this.values[name] = target.value || null;
  }

  @action
  submit(event) {
    event.preventDefault();

    const addError = (name, { message }) => (this.errors[name] = message);
    for (const { name, validate } of this.fields) {
      delete this.errors[name];
      validate?.(name, this.values[name], { addError });
    }

    if (Object.keys(this.errors).length === 0) {
      this.args.onSubmit({ ...this.values });
    }
  }

  <template>
    <form class="form-kit" ...attributes {{on "submit" this.submit}}>
      {{yield (hash Field=(component Field form=this) Actions=Actions)}}
    </form>
  </template>
}
