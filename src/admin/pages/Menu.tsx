'use client'

import '../club.css'

import { Link, NavGroup, useNav, useWindowInfo } from '@payloadcms/ui'
import { usePathname } from 'next/navigation.js'
import { type ReactNode, useEffect, useLayoutEffect } from 'react'

export interface MenuLink {
  href: string
  label: string
  id?: string
}

export const MenuLinks = ({ links }: { links: readonly MenuLink[] }): ReactNode => {
  const pathname = usePathname()
  return links.map(({ href, id, label }) => {
    const content = (
      <>
        {`${pathname}/`.startsWith(`${href}/`) && <div className="nav__link-indicator" />}
        <span className="nav__link-label">{label}</span>
      </>
    )
    // A list keeps its filter in state, so a link to itself would only take that out of the URL.
    return pathname === href ? (
      <div aria-current="page" className="nav__link" id={id} key={href}>
        {content}
      </div>
    ) : (
      <Link className="nav__link" href={href} id={id} key={href} prefetch={false}>
        {content}
      </Link>
    )
  })
}

const closedKey = 'club-menu-closed'

/** Payload closes the menu in any window up to 1440 px. Above 1024 px, only the user should. */
const useOpenOnLaptop = (): void => {
  const { hydrated, navOpen, setNavOpen } = useNav()
  const { l, m } = useWindowInfo().breakpoints
  const isLaptop = l === true && m === false
  useEffect(() => {
    const remember = ({ target }: MouseEvent): void => {
      if (isLaptop && target instanceof Element && target.closest('.nav-toggler'))
        sessionStorage.setItem(closedKey, String(navOpen))
    }
    document.addEventListener('click', remember, true)
    return () => document.removeEventListener('click', remember, true)
  }, [isLaptop, navOpen])
  useLayoutEffect(() => {
    if (isLaptop && hydrated && !navOpen && sessionStorage.getItem(closedKey) !== 'true')
      setNavOpen(true)
  }, [hydrated, isLaptop, navOpen, setNavOpen])
}

interface Props {
  groups: readonly { isOpen?: boolean; label: string; links: readonly MenuLink[] }[]
  rest: readonly MenuLink[]
}

export const Menu = ({ groups, rest }: Props): ReactNode => {
  useOpenOnLaptop()
  return (
    <>
      {groups.map(({ isOpen, label, links }) => (
        <NavGroup isOpen={isOpen} key={label} label={label}>
          <MenuLinks links={links} />
        </NavGroup>
      ))}
      <MenuLinks links={rest} />
    </>
  )
}
