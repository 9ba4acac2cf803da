import { asCondition, atom, bound, type Js, literal, RANK, refuse, Untranslatable } from '../edge/code.ts'
import { type NodeOf, nameOf, type PhpNode } from '../php/syntax.ts'
import { apply, lookUp } from './rules.ts'
import type { Scope } from './scope.ts'
import { concatenated } from './strings.ts'

const CLASSES: Readonly<Record<string, string>> = {
  BladePage: 'EdgePage',
  DropdownNavItem: 'NavigationGroup',
  NavItem: 'NavigationItem',
  ...Object.fromEntries(
    'HtmlPage MarkdownPage MarkdownPost DocumentationPage NavigationGroup NavigationItem Collection'
      .split(' ')
      .map((name) => [name, name]),
  ),
}

/** One side of a choice may be left out, since the other still shows something. */
function sideOf(node: PhpNode, scope: Scope): Js | Untranslatable {
  try {
    return scope.translate(node)
  } catch (error) {
    if (error instanceof Untranslatable) return error
    throw error
  }
}

function either(a: Js | Untranslatable, b: Js | Untranslatable, scope: Scope, join: (a: Js, b: Js) => Js): Js {
  if (!(a instanceof Untranslatable) && !(b instanceof Untranslatable)) return join(a, b)
  const left = a instanceof Untranslatable ? b : a
  if (left instanceof Untranslatable) throw left
  scope.outcome.isPartial = true
  return left
}

function chosen(code: string, rank: number, a: Js, b: Js): Js {
  const isNull = (js: Js): boolean => js.constant?.value === null
  const isData = [a, b].every(({ type }) => /^(data|string|number|boolean|list|map)$/.test(type))
  const type =
    a.type === b.type || isNull(b)
      ? a.type
      : isNull(a)
        ? b.type
        : isData
          ? 'data'
          : /^(page|html|collection|date|route)$/.test(a.type)
            ? a.type
            : b.type === 'paginator'
              ? b.type
              : 'unknown'
  return { code, rank, type, item: a.item ?? b.item, isSure: a.isSure && b.isSure }
}

const logical = (a: Js, operator: string, b: Js): string =>
  [a, b]
    .map((side) =>
      side.rank === RANK.logical && !/&&|\|\||\?\?/.test(side.code.replaceAll(operator, ''))
        ? side.code
        : bound(side, RANK.comparison),
    )
    .join(` ${operator} `)

export function negated(js: Js): Js {
  const test = asCondition(js)
  return test.constant
    ? literal(!test.constant.value)
    : atom(`!${bound(test, RANK.prefix)}`, 'boolean', { rank: RANK.prefix })
}

export function translateChoice({ test, trueExpr, falseExpr }: NodeOf<'retif'>, scope: Scope): Js {
  const given = sideOf(test, scope)
  const condition = given instanceof Untranslatable ? undefined : asCondition(given)
  if (condition?.constant) return scope.translate(condition.constant.value ? (trueExpr ?? test) : falseExpr)
  return either(trueExpr && condition ? sideOf(trueExpr, scope) : given, sideOf(falseExpr, scope), scope, (a, b) =>
    trueExpr || condition !== given
      ? chosen(`${bound(condition as Js, RANK.logical)} ? ${bound(a, RANK.logical)} : ${b.code}`, RANK.loose, a, b)
      : { ...chosen(logical(a, '||', b), RANK.logical, a, b), isSure: b.isSure },
  )
}

export function translateMatch({ cond, arms }: NodeOf<'match'>, scope: Scope): Js {
  const isEqual = (right: PhpNode): PhpNode =>
    cond.kind === 'boolean' && cond.value ? right : { kind: 'bin', type: '===', left: cond, right }
  const choice = arms.reduceRight<PhpNode>(
    (falseExpr, { conds, body }) =>
      conds
        ? {
            kind: 'retif',
            test: conds.map(isEqual).reduce((left, right) => ({ kind: 'bin', type: '||', left, right })),
            trueExpr: body,
            falseExpr,
          }
        : falseExpr,
    arms.find(({ conds }) => !conds)?.body ?? { kind: 'nullkeyword' },
  )
  return scope.translate(choice)
}

export function translateBinary(node: NodeOf<'bin'>, scope: Scope): Js {
  const { type, left, right } = node
  // The parser gives `.` the precedence that it had before PHP 8.
  if (/^[+-]$/.test(type) && left.kind === 'bin' && left.type === '.' && !('parenthesizedExpression' in left))
    return scope.translate({ ...left, right: { ...node, left: left.right } })
  if (type === '??')
    return either(sideOf(left, scope), sideOf(right, scope), scope, (a, b) => {
      if (a.constant || b.constant?.value === null || a.code === b.code) return a.constant?.value === null ? b : a
      return { ...chosen(logical(a, '??', b), RANK.logical, a, b), isSure: b.isSure }
    })
  const a = scope.translate(left)
  if (type === 'instanceof')
    return atom(`${bound(a)} instanceof ${lookUp(CLASSES, nameOf(right) ?? '') ?? refuse()}`, 'boolean', {
      rank: RANK.comparison,
    })
  if (/^(&&|and|\|\||or)$/.test(type))
    return both(asCondition(a), /&&|and/.test(type), () => asCondition(scope.translate(right)))

  const b = scope.translate(right)
  if (type === '.') return concatenated([a, b])
  if (type === '<=>') return apply(['number', '($0 > $1) - ($0 < $1)'], [a, b])
  if (/^([!=]==?|<>|[<>]=?)$/.test(type)) return compared(a, type === '<>' ? '!=' : type, b)
  if (type === '+' && (a.type === 'map' || b.type === 'map')) return apply(['map', '{ ...$1, ...$0 }'], [a, b])
  if (!/^([-+*/%]|\*\*)$/.test(type)) refuse()
  const rank = /[+-]/.test(type) ? RANK.sum : RANK.product
  // JavaScript would join text that PHP adds up.
  const [x, y] = [a, b].map((side) =>
    type === '+' && side.type !== 'number' ? atom(`Number(${side.code})`, 'number') : side,
  ) as [Js, Js]
  return atom(`${bound(x, type === '**' ? RANK.atom : rank)} ${type} ${bound(y, rank + 1)}`, 'number', { rank })
}

export function both(a: Js, isAnd: boolean, other: () => Js): Js {
  if (a.constant) return Boolean(a.constant.value) === isAnd ? other() : a
  const b = other()
  if (b.constant) return Boolean(b.constant.value) === isAnd ? { ...a, type: 'boolean' } : b
  return atom(logical(a, isAnd ? '&&' : '||', b), 'boolean', { rank: RANK.logical })
}

export function compared(a: Js, operator: string, b: Js): Js {
  if (a.constant && b.constant && /^[!=]==$/.test(operator))
    return literal((a.code === b.code) === (operator === '==='))
  if (b.code === '[]' && /^[!=]=/.test(operator)) return apply(['boolean', `$list0.length ${operator} 0`], [a])
  // What is `null` in PHP may be `undefined` here.
  const used = a.code === 'null' || b.code === 'null' ? operator.slice(0, 2) : operator
  return atom(`${bound(a, RANK.sum)} ${used} ${bound(b, RANK.sum)}`, 'boolean', { rank: RANK.comparison })
}
