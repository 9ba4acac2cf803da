import { edgeGlobals, type Template } from 'edge.js'
import { isRecord } from '../../collection/dot-path.ts'
import { escapeHtml } from '../html/escape.ts'
import { isAttributeName, print } from './printing.ts'

type Values = Record<string, unknown>

/** What Hyde uses of the class of `$props`. */
interface Props {
  all(): Values
  only(keys: string[]): Props
  except(keys: string[]): Props
  merge(values: Values): Props
  toAttrs(): unknown
}

export type PropsClass = new (values: Values) => Props

// Edge writes `{ x: { data: 'a' } }` as `x-data="a"`, for Alpine.js.
const ALPINE_GROUP = /^(x|xOn|xBind|xTransition)$/

/** The class of `$props`, with a `toAttrs` that escapes. Edge's own writes names and values as they are. */
export function escapingPropsClass(edge: Template): PropsClass {
  // Edge does not export the class.
  const EdgeProps = edge.getComponentState({}, {}, { filename: '', line: 0, col: 0 }).$props.constructor as PropsClass
  return class EscapingProps extends EdgeProps {
    override only(keys: string[]): Props {
      return new EscapingProps(super.only(keys).all())
    }

    override except(keys: string[]): Props {
      return new EscapingProps(super.except(keys).all())
    }

    override merge(values: Values): Props {
      // Edge joins the classes of both sides only if these come as a list.
      const listed = values.class && super.all().class ? { ...values, class: [values.class].flat() } : values
      return new EscapingProps(super.merge(listed).all())
    }

    override toAttrs(): unknown {
      return new EdgeProps(escaped(super.all())).toAttrs()
    }
  }
}

function escaped(values: Values): Values {
  const escapeValue = (name: string, value: unknown): unknown => {
    if (!value || value === true) return value
    if (name === 'class') return escapeHtml(edgeGlobals.html.classNames(value as string))
    if (ALPINE_GROUP.test(name) && typeof value === 'object') return isRecord(value) ? escaped(value) : undefined
    return Array.isArray(value) ? value.map((item) => escapeHtml(print(item))) : escapeHtml(print(value))
  }
  const entries = Object.entries(values).filter(([name]) => isAttributeName(name))
  return Object.fromEntries(entries.map(([name, value]) => [name, escapeValue(name, value)]))
}
